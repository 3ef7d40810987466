import type { Finding } from '@crossbook/conduct';
import type { CrossOrder, SideOutcome } from '@crossbook/matching';
import type { ProductType } from '@crossbook/products';
import type { Certainty, Protocol, Warning } from '@crossbook/rulebook';
import type { AppliedRule, Evidence, Participants } from './evidence';
import type { Place, UnreadableRow } from './recorded-cross';

/** A check's verdicts without `pending`, since a recorded cross is complete. */
export const REPLAY_VERDICTS = ['compliant', 'violation', 'undetermined', 'exempt'] as const;

export type ReplayVerdict = (typeof REPLAY_VERDICTS)[number];

/** One cross under one set of rules. */
export interface Outcome {
  verdict: ReplayVerdict;
  /** `probable` if it rests on a weak value. An earlier release did not store it. */
  certainty?: Certainty;
  /** Absent where no ruleset covers the cross. */
  advisory?: string;
  /** The file names no protocol, so it was inferred. */
  protocolInferred?: boolean;
  findings: Finding[];
  /** The protocols that were permitted for it. */
  permitted: Protocol[];
  /** Both are absent if the cross was not matched, and 0 if its protocol is not permitted. */
  allocationQuantity?: number;
  crossedQuantity?: number;
  /** What each side got, if the cross was matched. */
  buy?: SideOutcome;
  sell?: SideOutcome;
  notChecked: string[];
  warnings: Warning[];
}

/** A cross with its books, as `match` takes them. */
export interface MatchInput extends Partial<Omit<CrossOrder, 'events' | 'secondOrderAfterMs'>> {
  protocol: Protocol;
  type: ProductType;
}

export interface ReplayedCross extends Place, Participants {
  /** The product as the file names it. */
  product: string;
  productCode?: string;
  productClass: string;
  protocol?: Protocol;
  /** The time of the RFC or of the last order. */
  crossTime: string;
  tradeDate: string;
  price?: string;
  quantity?: number;
  /** Present where its book at entry is known. */
  matchInput?: MatchInput;
  changed: boolean;
  baseline: Outcome;
  scenario: Outcome;
  rule?: AppliedRule;
  /** An earlier release did not store it. */
  evidence?: Evidence;
}

export type ReplayResult = ReplayedCross | UnreadableRow;

export function differ(one: Outcome, other: Outcome): boolean {
  return (
    one.verdict !== other.verdict ||
    (one.allocationQuantity ?? 0) !== (other.allocationQuantity ?? 0) ||
    (one.crossedQuantity ?? 0) !== (other.crossedQuantity ?? 0)
  );
}

/** An undetermined verdict is never confirmed, and already says so. */
export const isWeak = ({ verdict, certainty }: Pick<Outcome, 'verdict' | 'certainty'>): boolean =>
  certainty === 'probable' && verdict !== 'undetermined';

export const tradeMonth = ({ tradeDate }: ReplayedCross): string => tradeDate.slice(0, 7);

/** The advisory of the cross's own date. */
export const baselineAdvisory = ({ baseline }: ReplayedCross): string => baseline.advisory ?? 'none';
