import type { ProductRef, Resolution } from '@crossbook/products';
import type { AmendmentSummary, Protocol, Warning } from '@crossbook/rulebook';
import type { Side } from './request';

export const FILL_KINDS = ['allocation', 'cross', 'book'] as const;

/** A trade between the cross's two parties (`allocation`, `cross`), or of one `side` with someone else's order. */
export interface Fill {
  kind: (typeof FILL_KINDS)[number];
  price: string;
  quantity: number;
  side?: Side;
  orderId?: string;
  /** The index in `steps` of the sentence that describes this fill. */
  step: number;
}

export interface SideOutcome {
  filled: number;
  fromBook: number;
  resting: number;
  cancelled: number;
}

export interface RestingOrder {
  id?: string;
  price: string;
  quantity: number;
  /** True for what is left of the cross itself. */
  fromCross?: boolean;
}

export interface MatchOutcome {
  allocationQuantity: number;
  crossedQuantity: number;
  buy: SideOutcome;
  sell: SideOutcome;
  fills: Fill[];
  steps: string[];
  bookAfter: { bids: RestingOrder[]; asks: RestingOrder[] };
  warnings: Warning[];
}

export interface MatchResult extends MatchOutcome {
  product: ProductRef;
  resolution?: Resolution;
  tradeDate: string;
  advisory: string;
  revision: number;
  amendments: AmendmentSummary[];
  protocol: Protocol;
  sources: string[];
}

export type MatchQuantities = Omit<MatchOutcome, 'fills' | 'steps' | 'bookAfter'>;
