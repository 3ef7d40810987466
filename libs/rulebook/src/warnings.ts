import { joinWords } from '@crossbook/problems';
import type { Warning } from './answer';
import type { Placement } from './entries';
import { PROTOCOLS, type Basis, type MissingAdvisory } from './model';
import { describeCell, protocolName } from './phrases';

/** Where an entry rests on less than the advisory's own words. */
export function evidenceWarnings({ entry, products, warning }: Placement): Warning[] {
  const warnings: Warning[] = [];
  const values = [
    { name: 'pre-execution communication', ...entry.preExecution },
    ...PROTOCOLS.map((protocol) => ({ name: protocolName(protocol), ...entry[protocol] })),
  ];
  const namesOf = (chosen: typeof values): string => joinWords(chosen.map(({ name }) => name));
  const warnOf = (basis: Basis, code: string, caveat: string): void => {
    const weak = values.filter((value) => value.basis === basis && value.status !== 'unknown');
    const sources = [...new Set(weak.flatMap((value) => value.sources))].join('; ');
    if (weak.length > 0) warnings.push({ code, message: `What we say of ${namesOf(weak)} ${caveat}: ${sources}.` });
  };
  warnOf('secondary', 'secondary-source', "is a best reading of another publication, not the advisory's own text");
  warnOf('carried-forward', 'carried-forward', 'is carried forward from earlier rules, unchanged as far as we know');

  for (const protocol of PROTOCOLS) {
    const cell = entry[protocol];
    if (!cell.dispute) continue;
    const message = `We read ${protocolName(protocol)} as ${describeCell(cell)}. ${cell.dispute}`;
    warnings.push({ code: 'unconfirmed-value', message });
  }
  const unknown = values.filter(({ status }) => status === 'unknown');
  if (unknown.length > 0 && !warning) {
    const message = `No source that we hold settles ${namesOf(unknown)} in ${products}.`;
    warnings.push({ code: 'unknown-value', message });
  }
  return warnings;
}

export function missingAdvisoryWarning({ advisory, date, note }: MissingAdvisory): Warning {
  const message = `We do not hold ${advisory} (${date}), which may have changed this answer.`;
  return Object.freeze({ code: 'missing-advisory', message: note ? `${message} ${note}` : message });
}
