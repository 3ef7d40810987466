import { FINDING_CODES, type FindingCode } from '@crossbook/conduct';
import { ChangeDto, Field, Optional, RevisionQuery, changes, slug } from '@crossbook/contract';
import { decimal, boolean, oneOf, text, integer } from '@crossbook/contract';
import { EXCHANGES, PRODUCT_TYPES, type Exchange, type ProductType } from '@crossbook/products';
import { REPLAY_KINDS, REPLAY_VERDICTS, REVIEW_STATES, SWEEP_PARAMETERS } from '@crossbook/replay';
import type { ReplayKind, ReplayVerdict, ReviewState } from '@crossbook/replay';
import { PROTOCOLS, type Protocol } from '@crossbook/rulebook';
import type { ResultFilter } from '@crossbook/store';
import { DATE_ORDERS, DECIMAL_MARKS, type FileReplayOptions } from '@crossbook/trade-logs';
import { month } from './cross-review.dto';

const RESULT_ORDERS = ['file', 'verdict'] as const;
const RESULT_FORMATS = ['json', 'csv', 'xlsx'] as const;

const sweepValue = decimal(0, 86_400, 2);

class ReplaySettings extends RevisionQuery {
  @Optional(
    text(80),
    'The scenario, whatever the date of a cross: this advisory, the rules of this date, or draft:<id>.',
    'RA2112-5R',
  )
  against?: string;
  @Optional(boolean, 'On both sides, rely only on what is stated or inferred.') strict?: boolean;
  @Optional(oneOf(SWEEP_PARAMETERS), 'Also run the scenario with this figure at each of several values.')
  sweep?: FileReplayOptions['sweep'];
  @Optional(sweepValue, 'Default for percent: 0.') sweepFrom?: number;
  @Optional(sweepValue, 'Default for percent: 100.') sweepTo?: number;
  @Optional(decimal(0.01, 86_400, 2), 'Default: a tenth of the range. At most 101 points.') sweepStep?: number;
  @Optional(oneOf(PROTOCOLS), 'Whose figure to sweep. Default for percent: C.') sweepProtocol?: Protocol;
  @Optional(oneOf(EXCHANGES), 'Sweep only here.') sweepExchange?: Exchange;
  @Optional(slug, 'Sweep only this class.') sweepProductClass?: string;
  @Optional(oneOf(PRODUCT_TYPES), 'Sweep only futures, or only options.') sweepType?: ProductType;
  @Optional(text(60), 'Of times with no offset, such as America/Chicago. The two iLink formats are always UTC.')
  timeZone?: string;
  @Optional(text(40), 'Of a text file that is not UTF-8, such as windows-1251. Default: a guess.') encoding?: string;
  @Optional(oneOf(DATE_ORDERS), 'For dates such as 07/12/2016.') dateOrder?: FileReplayOptions['dateOrder'];
  @Optional(oneOf(DECIMAL_MARKS), 'For numbers such as 1,250.') decimalMark?: FileReplayOptions['decimalMark'];
  @Optional(text(60), 'The FIX tag (default 583) or audit trail column (default Cross ID) that links two orders.')
  link?: string;
  @Optional(boolean, "Also examine the firm's own orders that traded with each other.") matchedOrders?: boolean;
}

export class ReplayOptionsDto extends ReplaySettings implements FileReplayOptions {
  @Optional(changes, 'Edits to the scenario, for this replay only.') changes?: ChangeDto[];
}

export class ReplayRequest extends ReplayOptionsDto {
  @Optional(text(), "Default: the file's.") name?: string;
}

/** The body is the file, so the options come as text: in the query string, or as fields of the form. */
export class ReplayQuery extends ReplaySettings {
  @Optional(text(65_536), 'Edits to the scenario, for this replay only: a list of changes, as JSON.') changes?: string;
  @Optional(text(), "Default: the file's.") name?: string;
}

export class ReplayPath {
  @Field(text()) id!: string;
}

export class ReplayResultPath extends ReplayPath {
  @Field(integer(1), "The result's line.") line!: number;
}

export class ReplayListQuery {
  @Optional(oneOf(REPLAY_KINDS), 'A check is a replay with no scenario.') kind?: ReplayKind;
  @Optional(integer(0, 2_000_000_000)) offset?: number;
  @Optional(integer(1, 200), 'Default: 50.') limit?: number;
}

export class ReplayResultsFilter implements ResultFilter {
  @Optional(boolean, 'Crosses whose verdict or quantities differ, or do not.') changed?: boolean;
  @Optional(boolean, 'Only the rows that could not be read, or only the crosses.') unreadable?: boolean;
  @Optional(oneOf(REPLAY_VERDICTS), "The baseline's verdict.") baseline?: ReplayVerdict;
  @Optional(oneOf(REPLAY_VERDICTS), "The scenario's verdict.") scenario?: ReplayVerdict;
  @Optional(oneOf(FINDING_CODES), 'On either side.') finding?: FindingCode;
  @Optional(oneOf(PROTOCOLS)) protocol?: Protocol;
  @Optional(text(12), 'A product code, such as OZN.') product?: string;
  @Optional(slug) productClass?: string;
  @Optional(text(80), "The advisory of the cross's own date.") advisory?: string;
  @Optional(month, 'Of the trade date.') month?: string;
  @Optional(boolean, 'Crosses with a verdict that rests on a weak value, or with none.') weak?: boolean;
  @Optional(text()) operator?: string;
  @Optional(text()) account?: string;
  @Optional(oneOf(REVIEW_STATES), 'Only violations and undetermined crosses, by their latest review.')
  review?: ReviewState;
  @Optional(oneOf(RESULT_ORDERS), 'Default: file. By verdict, violations come first, then undetermined crosses.')
  order?: (typeof RESULT_ORDERS)[number];
}

export class ReplayResultsQuery extends ReplayResultsFilter {
  @Optional(integer(0, 2_000_000_000)) offset?: number;
  @Optional(integer(1, 1000), 'Default: 100 for JSON, and all for a download.') limit?: number;
  @Optional(oneOf(RESULT_FORMATS), 'Default: what the Accept header asks for, else JSON.')
  format?: (typeof RESULT_FORMATS)[number];
}
