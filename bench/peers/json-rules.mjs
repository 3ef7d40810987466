import { Engine } from 'json-rules-engine';
import { tableOf } from './table.mjs';

/** One engine an advisory, for one caller: rules in priority order, conditions too, and a stop at the first match. */
export function jsonRules(rulesets) {
  const compile = (ruleset) => {
    const table = tableOf(ruleset);
    const rules = table.map(({ when, then }, index) => {
      const given = Object.entries(when).filter(([, value]) => value !== undefined);
      const all = given.map(([fact, value]) => ({
        fact,
        operator: 'equal',
        value,
        priority: fact === 'productClass' ? 2 : 1,
      }));
      return { priority: table.length - index, conditions: { all }, event: { type: 'row', params: then } };
    });
    const engine = new Engine(rules);
    return engine.on('success', () => engine.stop());
  };
  const engines = new Map(rulesets.map((ruleset) => [ruleset.advisory, compile(ruleset)]));
  return async ({ advisory, facts }) => (await engines.get(advisory).run(facts)).events[0].params;
}
