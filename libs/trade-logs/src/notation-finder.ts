import { Problem } from '@crossbook/problems';
import type { InstrumentNotation } from '@crossbook/products';
import type { Scenario } from '@crossbook/replay';
import { resolveInstrument, type ProductSelector, type Rulebook } from '@crossbook/rulebook';
import { RowFault, type FileReadState } from './reading';

const MAX_CACHED_FAULTS = 1000;

function findNotation(rulebook: Rulebook, selector: ProductSelector): InstrumentNotation | RowFault {
  try {
    return rulebook.catalogue.priceNotation(resolveInstrument(rulebook, selector));
  } catch (error) {
    if (error instanceof Problem) return new RowFault(error.message);
    throw error;
  }
}

/** Finds a product's price notation in the baseline's catalogue, or failing that in the scenario's. */
export function notationFinder({ baselineRulebook, scenarioRulebook }: Scenario): FileReadState['priceNotation'] {
  // Cache failures: computing suggestions for an unknown product is slow, and a file tends to repeat it.
  const faults = new Map<string, RowFault>();
  return (selector) => {
    const key = (): string => JSON.stringify(selector);
    const known = faults.size > 0 && faults.get(key());
    if (known) throw known;
    let notation = findNotation(baselineRulebook, selector);
    if (notation instanceof RowFault) notation = findNotation(scenarioRulebook, selector);
    if (!(notation instanceof RowFault)) return notation;
    if (faults.size >= MAX_CACHED_FAULTS) faults.clear();
    faults.set(key(), notation);
    throw notation;
  };
}
