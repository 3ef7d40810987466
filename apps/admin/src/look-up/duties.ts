import type { Cited, ConductRule, ConductRuleName, Protocol } from '@crossbook/rulebook';

export interface Duty extends Cited {
  title: string;
  text: string;
}

type DutyWords = Partial<Record<ConductRuleName, [title: string, text: string]>>;

const EVERY_CROSS: DutyWords = {
  consent: ['Get consent first', 'A customer must consent before anyone discusses their order.'],
  disclosure: ['Keep it private', 'Tell the details to no one outside the discussion.'],
  'order-on-information': ['Do not trade on it', 'Enter no other order to take advantage of what you learned.'],
};

const HEDGING_A_C_CROSS: DutyWords = {
  'hedge-same-instrument': [
    'Hedge a C-Cross elsewhere',
    'You may hedge once it is agreed, but not in the same product and month (for an option, also strike).',
  ],
  'hedge-by-intermediary': [
    'Intermediaries hedge last',
    "One who takes the other side of a customer's C-Cross must not hedge until it executes.",
  ],
};

function listDuties(words: DutyWords, conduct: readonly ConductRule[]): Duty[] {
  return Object.entries(words).flatMap(([name, [title, text]]) => {
    const rule = conduct.find((each) => each.rule === name);
    return rule ? [{ title, text, basis: rule.basis, sources: rule.sources }] : [];
  });
}

/** What the parties must do besides follow a protocol, given the conduct rules and the permitted protocols. */
export function findDuties(conduct: readonly ConductRule[], protocols: Protocol[]): Duty[] {
  const hedging = protocols.includes('C') ? listDuties(HEDGING_A_C_CROSS, conduct) : [];
  const ban = conduct.find(({ rule }) => rule === 'order-on-information');
  const duties = [...listDuties(EVERY_CROSS, conduct), ...hedging];
  if (!ban || (hedging.length > 0 && protocols.length === 1)) return duties;
  const title = hedging.length > 0 ? 'Hedge other crosses afterwards' : 'Hedge afterwards';
  const text = 'Wait until the cross executes. The advisory does not say that an earlier hedge is allowed.';
  return [...duties, { title, text, basis: 'inferred', sources: ban.sources }];
}
