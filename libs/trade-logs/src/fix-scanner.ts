import { fixFields } from '@crossbook/tables';
import { FixMessage, type FixValues } from './fix-message';

/** Tag 35, and the separator after it if that is one of the usual ones. */
// eslint-disable-next-line no-control-regex -- SOH separates FIX fields.
const TYPE_FIELD = /35=(\w\w?)([\x01|;]|\^A|\\u0001|\\x01|\\u\{1\})(?=\d)/y;

const FIRST_FIELD = /(?<![\w.])(\d{1,5})=/;
const PLAIN_VALUE = /^[\w .:-]*$/;

/** For each separator and tag, the text that comes before the tag's value. */
const FIELD_STARTS = new Map<string, string[]>();

/** The fast path for a regular FIX message: it searches the text for each tag on demand, and never splits it. */
export class ScannedMessage implements FixValues {
  private readonly starts: string[];
  /** No separator comes before the first field, so it cannot be searched for as the others are. */
  private readonly firstTag: number;
  private readonly firstValueAt: number;

  private constructor(
    readonly text: string,
    readonly type: string,
    private readonly separator: string,
  ) {
    this.starts = FIELD_STARTS.get(separator) ?? [];
    if (this.starts.length === 0) FIELD_STARTS.set(separator, this.starts);
    const first = text.startsWith('8=') ? null : FIRST_FIELD.exec(text);
    this.firstTag = first ? Number(first[1]) : 0;
    this.firstValueAt = first ? first.index + first[0].length : 0;
  }

  /** Undefined unless the text holds one message, with a usual separator. */
  static scan(text: string): ScannedMessage | undefined {
    const at = text.indexOf('35=');
    TYPE_FIELD.lastIndex = at;
    const found = at < 0 ? null : TYPE_FIELD.exec(text);
    if (!found) return undefined;
    const separator = found[2] as string;
    const beginsField = at === 0 || text.endsWith(separator, at) || text[at - 1] === ' ';
    const message = new ScannedMessage(text, found[1] as string, separator);
    return beginsField && text.indexOf(message.startOf(35), at) < 0 ? message : undefined;
  }

  get(tag: number): string | undefined {
    const { text, separator } = this;
    let start = this.firstValueAt;
    if (tag !== this.firstTag) {
      const before = this.startOf(tag);
      start = text.indexOf(before) + before.length;
      if (start < before.length) return undefined;
    }
    const end = text.indexOf(separator, start);
    const value = text.slice(start, end < 0 ? undefined : end);
    // The logger may have written more after the last field.
    if (end < 0 && !PLAIN_VALUE.test(value)) return new FixMessage(fixFields(text)).get(tag);
    return value.trim() || undefined;
  }

  private startOf(tag: number): string {
    return (this.starts[tag] ??= `${this.separator}${tag}=`);
  }
}
