import { formatDay, type Day, type TradingCalendar } from '@crossbook/calendar';
import { joinWords } from '@crossbook/problems';
import type { Warning } from './answer';
import type { MissingAdvisory } from './content';
import type { ResolvedEntry } from './entries';
import { PROTOCOLS, type Basis, type Cited, type Protocol } from './model';
import { describeCell, protocolName } from './phrases';

/** A protocol's cell, or, with no protocol, the rule on pre-execution communication. */
interface NamedValue extends Cited {
  name: string;
  status: string;
  protocol?: Protocol;
}

export const MARKET_CLOSED: Warning = Object.freeze({
  code: 'market-closed',
  message: 'Globex is closed for this product at that time. If you gave the time, check its time zone.',
});

const listNames = (values: NamedValue[]): string => joinWords(values.map(({ name }) => name));

/** A warning about pre-execution communication concerns every protocol. */
function warningAbout(values: NamedValue[], code: string, message: string): Warning[] {
  if (values.length === 0) return [];
  const protocols = values.flatMap(({ protocol }) => protocol ?? []);
  const concernsAll = protocols.length < values.length || protocols.length === PROTOCOLS.length;
  return [concernsAll ? { code, message } : { code, message, protocols }];
}

/** Warnings for the values of an entry that rest on less than the advisory's own words. */
export function evidenceWarnings({ entry, products, warning }: ResolvedEntry): Warning[] {
  const cells = PROTOCOLS.map((protocol) => ({ name: protocolName(protocol), protocol, ...entry[protocol] }));
  const values: NamedValue[] = [{ name: 'pre-execution communication', ...entry.preExecution }, ...cells];
  const weakBasis = (basis: Basis, code: string, caveat: string): Warning[] => {
    const weak = values.filter((value) => value.basis === basis && value.status !== 'unknown');
    const sources = [...new Set(weak.flatMap((value) => value.sources))].join('; ');
    return warningAbout(weak, code, `What we say of ${listNames(weak)} ${caveat}: ${sources}.`);
  };
  const unknown = warning ? [] : values.filter(({ status }) => status === 'unknown');
  return [
    ...weakBasis(
      'secondary',
      'secondary-source',
      "is a best reading of another publication, not the advisory's own text",
    ),
    ...weakBasis(
      'carried-forward',
      'carried-forward',
      'is carried forward from earlier rules, unchanged as far as we know',
    ),
    ...cells.flatMap((cell) => {
      const message = `We read ${cell.name} as ${describeCell(cell)}. ${cell.dispute}`;
      return warningAbout(cell.dispute ? [cell] : [], 'unconfirmed-value', message);
    }),
    ...cells.flatMap((cell) => {
      const message = `The ${cell.name} allocation was raised to a figure that we do not hold, so ${cell.percent}% is only a minimum.`;
      return warningAbout(cell.atLeast ? [cell] : [], 'outdated-value', message);
    }),
    ...warningAbout(unknown, 'unknown-value', `No source that we hold settles ${listNames(unknown)} in ${products}.`),
  ];
}

export function missingAdvisoryWarning({ advisory, date, note }: MissingAdvisory): Warning {
  const message = `We do not hold ${advisory} (${date}), which may have changed this answer.`;
  return Object.freeze({ code: 'missing-advisory', message: note ? `${message} ${note}` : message });
}

export function dateRolledWarning(calendar: TradingCalendar, day: Day): Warning {
  const tradeDate = calendar.onOrAfter(day).text;
  const message = `${formatDay(day)} is ${calendar.closure(day)}, so this is the answer for trade date ${tradeDate}.`;
  return Object.freeze({ code: 'date-rolled', message });
}

export function uncertainStartWarning(advisory: string, until: string): Warning {
  const message = `We do not know the first day of ${advisory}. Until ${until}, the rules before it may still have applied.`;
  return Object.freeze({ code: 'uncertain-start', message });
}

/** Copies by index, because V8 is slow to spread or concatenate a frozen array, as a ruling's warnings are. */
export function joinWarnings(first: Warning[], second: Warning[]): Warning[] {
  if (first.length === 0) return second;
  const all = new Array<Warning>(first.length + second.length);
  for (let index = 0; index < first.length; index++) all[index] = first[index] as Warning;
  for (let index = 0; index < second.length; index++) all[first.length + index] = second[index] as Warning;
  return all;
}
