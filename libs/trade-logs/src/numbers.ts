import { LIMITS } from '@crossbook/contract';
import { parsePrice } from '@crossbook/matching';
import { formatCount, quote } from '@crossbook/problems';
import { describePriceForms, parseFractionalPrice, type InstrumentNotation } from '@crossbook/products';
import { RowFault, type ReadOptions } from './reading';

type Mark = NonNullable<ReadOptions['decimalMark']>;

const MAX_NUMBER_LENGTH = 48;
const PLAIN_WHOLE = /^\d{1,9}$/;
const PLAIN_DECIMAL = /^-?\d{1,15}(\.\d{1,12})?$/;
/** An apostrophe or an inner dash, which means a fraction in some products. */
const FRACTION_MARK = /['’′]|\d[–-]\d/;
const SPELLINGS = {
  point: /^[+-]?(?:\d*|[1-9]\d{0,2}(?:[, '’]\d{3})+)(?:\.\d*)?(?:e[+-]?\d+)?$/i,
  comma: /^[+-]?(?:\d*|[1-9]\d{0,2}(?:[. '’]\d{3})+)(?:,\d*)?(?:e[+-]?\d+)?$/i,
};

/** Converts to a plain decimal such as 1250.5. Undefined if the text is not a number with that decimal mark. */
function withMark(text: string, mark: Mark): string | undefined {
  if (text.length > MAX_NUMBER_LENGTH) return undefined;
  const tidy = text.replace('−', '-').replace(/\s/g, ' ');
  if (!SPELLINGS[mark].test(tidy)) return undefined;
  return mark === 'point' ? tidy.replace(/[, '’+]/g, '') : tidy.replace(/[. '’+]/g, '').replace(',', '.');
}

/** Reads prices and quantities with either decimal mark. "1,250" is read as the file's other numbers are written. */
export class NumberReader {
  private mark?: Mark;

  /**
   * `given` is the user's decimal mark. `usual` is the likely one for this kind of file: it is only a fallback, for
   * plain decimal prices and for quantities with a comma.
   */
  constructor(
    private readonly given: Mark | undefined,
    private readonly usual: Mark | undefined,
  ) {
    this.mark = given;
  }

  /** Learns the file's mark from numbers that can be read only one way. */
  detectDecimalMark(samples: string[]): void {
    const marks = (['point', 'comma'] as const).filter((mark) =>
      samples.some((text) => withMark(text, mark) && !withMark(text, mark === 'point' ? 'comma' : 'point')),
    );
    if (marks.length === 1) this.mark ??= marks[0];
  }

  /** Returns a decimal. `findNotation` is called only if the text looks like a fractional price. */
  price(text: string, field: string, findNotation: () => InstrumentNotation): string {
    if ((this.mark ?? this.usual) === 'point' && PLAIN_DECIMAL.test(text)) return text;
    const notation = FRACTION_MARK.test(text) ? findNotation() : undefined;
    if (notation) {
      const decimal = parseFractionalPrice(text, notation);
      if (decimal !== undefined) return decimal;
      throw new RowFault(`${field} must be ${describePriceForms(notation)}, not ${quote(text)}.`);
    }
    const price = this.read(text, field);
    if (price !== undefined && parsePrice(price) !== undefined) return price;
    throw new RowFault(`${field} must be a decimal number such as 125.5, not ${quote(text)}.`);
  }

  quantity(text: string, field: string, least = 1): number {
    const spelt = PLAIN_WHOLE.test(text) ? text : this.read(text, field, text.includes(',') ? this.usual : undefined);
    const quantity = Number(spelt);
    if (Number.isInteger(quantity) && quantity >= least && quantity <= LIMITS.quantity) return quantity;
    const range = `from ${least} to ${formatCount(LIMITS.quantity)}`;
    throw new RowFault(`${field} must be a whole number ${range}, not ${quote(text)}.`);
  }

  private read(text: string, field: string, likely?: Mark): string | undefined {
    if (this.given) return withMark(text, this.given);
    const readings = { point: withMark(text, 'point'), comma: withMark(text, 'comma') };
    const { point, comma } = readings;
    if (point === undefined || comma === undefined || point === comma) return point ?? comma;
    const mark = this.mark ?? likely;
    if (mark) return readings[mark];
    throw new RowFault(`${field} ${quote(text)} could be ${point} or ${comma}. Set decimalMark to point or comma.`);
  }
}
