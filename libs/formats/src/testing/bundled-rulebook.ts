import { Rulebook } from '@crossbook/rulebook';
import { join } from 'node:path';
import { loadSeeds } from '../seeds/load-seeds';

export const seedsFolder = join(__dirname, '../../../../seeds');
export const seeds = loadSeeds(seedsFolder);
export const bundledRulebook = new Rulebook({ ...seeds, revision: 1 });

/** For questions that give their own time. */
export function noClock(): never {
  throw new Error('The clock was read.');
}
