import { formatHours } from '@crossbook/calendar';
import type { Change, ChangeSet } from './change';
import { describeConductRule } from './conduct-rule-words';
import { capitalise, protocolName, spell } from './phrases';

/** The products that a change selects: "CBOT interest rate options". */
export function describeSelection(change: Omit<Change, 'set'>): string {
  const { list, exchange, productClass, type, subgroup, exceptSubgroup, only } = change;
  const words = [list && `${list}-listed`, exchange, productClass && spell(productClass)].filter(Boolean);
  return [
    words.length > 0 ? words.join(' ') : 'all',
    type ? `${type}s` : 'products',
    subgroup && `(${spell(subgroup)})`,
    exceptSubgroup && `except ${spell(exceptSubgroup)}`,
    only && (only === 'open' ? 'where it is permitted' : 'where offered'),
  ]
    .filter(Boolean)
    .join(' ');
}

type Phrases = { [Name in keyof ChangeSet]-?: (value: Exclude<ChangeSet[Name], undefined>) => string };

const PHRASES: Phrases = {
  status: (status) => status.replace('-', ' '),
  percent: (percent) => `allocation ${percent}%`,
  atLeast: (atLeast) => (atLeast ? 'the allocation is only a minimum' : 'the allocation is exact'),
  allocationKind: (kind) => `by ${kind}`,
  allocationRounding: (rounding) => `allocations round ${rounding}`,
  minSeconds: (seconds) => `minimum wait ${seconds} s`,
  maxSeconds: (seconds) => `maximum wait ${seconds} s`,
  preCrossSeconds: (seconds) => `crosses after ${seconds} s`,
  preExecution: (status) => `pre-execution communication ${status}`,
  hours: (hours) => (hours ? `only ${formatHours(hours)}` : 'at all hours'),
  offered: (offered) => (offered ? 'offered' : 'not offered'),
  applies: (applies) => (applies ? 'applies' : 'no longer applies'),
  seconds: (seconds) => `${seconds} s`,
  note: (note) => `with the note "${note}"`,
  basis: (basis) => `basis ${basis}`,
  sources: (sources) => `citing ${sources.join('; ')}`,
};

/** "C-Cross in interest rate options: allocation 35%, by BPM". */
export function describeChange(change: Change): string {
  const { conduct, protocol, set } = change;
  const products = describeSelection(change);
  const cells = protocol ? `${protocolName(protocol)} in ${products}` : capitalise(products);
  const values = (Object.keys(PHRASES) as (keyof ChangeSet)[]).flatMap((name) =>
    set[name] === undefined ? [] : PHRASES[name](set[name] as never),
  );
  return `${conduct ? describeConductRule(conduct) : cells}: ${values.join(', ')}`;
}
