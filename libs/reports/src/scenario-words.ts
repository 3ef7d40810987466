import { formatHours } from '@crossbook/calendar';
import { joinWords } from '@crossbook/problems';
import type { ScenarioChoice } from '@crossbook/replay';
import { describeSelection, protocolName, type Change, type ChangeSet } from '@crossbook/rulebook';
import { formatMoment, inWords } from './words';

export const FIGURE_NAMES = {
  percent: 'Allocation (%)',
  minSeconds: 'Minimum wait (s)',
  maxSeconds: 'Maximum wait (s)',
};

type Phrases = { [Name in keyof Required<ChangeSet>]: (value: Required<ChangeSet>[Name]) => string };

/** The phrase for each field of a change. It follows the name of a protocol or a conduct rule. */
const SETTINGS: Phrases = {
  status: (status) => `is ${inWords(status)}`,
  percent: (percent) => `has an allocation of ${percent}%`,
  atLeast: (atLeast) => `treats its allocation as ${atLeast ? 'a minimum' : 'exact'}`,
  allocationKind: (kind) => `allocates by ${kind}`,
  minSeconds: (seconds) => `has a minimum wait of ${seconds} s`,
  maxSeconds: (seconds) => `has a maximum wait of ${seconds} s`,
  preCrossSeconds: (seconds) => `has a pre-cross period of ${seconds} s`,
  preExecution: (status) => `has pre-execution communication ${inWords(status)}`,
  hours: (hours) => (hours ? `is limited to the hours ${formatHours(hours)}` : 'has no limit on its hours'),
  offered: (offered) => (offered ? 'is offered' : 'is not offered'),
  allocationRounding: (rounding) => `rounds allocations ${inWords(rounding)}`,
  applies: (applies) => (applies ? 'applies' : 'does not apply'),
  seconds: (seconds) => `is set to ${seconds} s`,
  note: (note) => `has the note "${note}"`,
  basis: (basis) => `counts as ${inWords(basis)}`,
  sources: (sources) => `cites ${sources.join('; ')}`,
};

/** "In interest rate products, C-Cross has an allocation of 45%." */
export function changeSentence({ set, ...selector }: Change): string {
  const settings = Object.entries(set).flatMap(([name, value]) =>
    value === undefined ? [] : SETTINGS[name as keyof ChangeSet](value as never),
  );
  const { conduct, protocol } = selector;
  if (conduct) return `The rule on ${inWords(conduct)} ${joinWords(settings)}.`;
  return `In ${describeSelection(selector)}, ${protocol ? protocolName(protocol) : 'crossing'} ${joinWords(settings)}.`;
}

/** "C-Cross allocation (%)". */
export function describeSweep({ sweep = 'percent', sweepProtocol = 'C' }: ScenarioChoice): string {
  return `${protocolName(sweepProtocol)} ${FIGURE_NAMES[sweep].toLowerCase()}`;
}

function describeSweepRange(options: ScenarioChoice): string {
  const { sweepFrom = 0, sweepTo = 100, sweepExchange: exchange, sweepProductClass: productClass } = options;
  const products = describeSelection({ exchange, productClass, type: options.sweepType });
  return `In ${products}, ${describeSweep(options)} is also tried from ${sweepFrom} to ${sweepTo}.`;
}

function describeRules({ against, revision, knownAt }: ScenarioChoice): string {
  let rules = against ?? 'the rules of its own date';
  if (rules.startsWith('draft:')) rules = `the rules of draft ${rules.slice('draft:'.length).slice(0, 8)}`;
  else if (/^\d{4}-\d\d-\d\d$/.test(rules)) rules = `the rules of ${rules}`;
  const asOf = revision ? `, as of revision ${revision}` : knownAt && `, as known at ${formatMoment(knownAt)}`;
  return `Each cross is judged by ${rules}${asOf ?? ''}.`;
}

/** The rules that a replay's scenario has, in sentences. */
export function describeScenario(options: ScenarioChoice): string[] {
  return [
    describeRules(options),
    ...(options.changes ?? []).map(changeSentence),
    ...(options.sweep ? [describeSweepRange(options)] : []),
    ...(options.strict ? ['Only confirmed values are relied on.'] : []),
  ];
}
