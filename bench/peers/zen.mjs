import { ZenDecisionContent, ZenEngine } from '@gorules/zen-engine';
import { tableOf } from './table.mjs';

function graphOf(table) {
  const columns = (row) => Object.keys(row).map((field) => ({ id: field, name: field, field }));
  const cells = (row) =>
    Object.entries(row).map(([field, value]) => [field, value === undefined ? '' : JSON.stringify(value)]);
  const content = {
    hitPolicy: 'first',
    inputs: columns(table[0].when),
    outputs: columns(table[0].then),
    rules: table.map(({ when, then }, index) => ({
      _id: String(index),
      ...Object.fromEntries([...cells(when), ...cells(then)]),
    })),
  };
  return {
    nodes: [
      { id: 'in', name: 'in', type: 'inputNode' },
      { id: 'table', name: 'table', type: 'decisionTableNode', content },
      { id: 'out', name: 'out', type: 'outputNode' },
    ],
    edges: [
      { id: 'a', sourceId: 'in', targetId: 'table' },
      { id: 'b', sourceId: 'table', targetId: 'out' },
    ],
  };
}

/** Precompiled, one table an advisory. */
export function zen(rulesets) {
  const engine = new ZenEngine();
  const compile = (ruleset) => engine.createDecision(new ZenDecisionContent(graphOf(tableOf(ruleset))));
  const decisions = new Map(rulesets.map((ruleset) => [ruleset.advisory, compile(ruleset)]));
  return async ({ advisory, facts }) => (await decisions.get(advisory).evaluate(facts)).result;
}
