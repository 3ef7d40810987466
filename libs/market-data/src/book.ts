/** Prices are in billionths. */
export interface Level {
  price: number;
  quantity: number;
}

/** What is asked of a book. */
export interface BookView {
  /** Every level that an order at this price could trade with is kept. */
  price?: number;
  ownOrderIds?: ReadonlySet<number>;
}

/** The highest bid and the lowest offer seen in a span of time. */
export interface PriceWatch extends BookView {
  bid: number;
  ask: number;
}

/** One instrument's book, kept up to date from records of one type. */
export interface InstrumentBook {
  readonly recordType: number;
  /** How many levels a side can show. Order-level data has no limit. */
  readonly depth?: number;
  /** False once the records show that orders were resting before the first of them. */
  readonly completeness: { isComplete: boolean };
  /** No later record can change `completeness`. */
  readonly isSettled: boolean;
  apply(records: DataView, at: number, watches: PriceWatch[]): void;
  /** Best first. */
  levels(isBid: boolean, view: BookView): Level[];
}
