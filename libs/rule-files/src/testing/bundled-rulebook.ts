import { Problem } from '@crossbook/problems';
import { Rulebook, type RulebookContent } from '@crossbook/rulebook';
import { existsSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'yaml';

export const seedsFolder = join(__dirname, '../../../../seeds');

/** Reading and linting the seeds is slow, so the first test file of a run does it for the others. */
function loadSeedsOnce(): RulebookContent {
  const file = join(process.env.TEST_RUN_FOLDER!, 'seeds.json');
  if (!existsSync(file)) {
    const { loadSeeds } = jest.requireActual('../seeds/load-seeds');
    writeFileSync(`${file}.${process.pid}`, JSON.stringify(loadSeeds(seedsFolder)));
    renameSync(`${file}.${process.pid}`, file);
  }
  return JSON.parse(readFileSync(file, 'utf8'));
}

export const seeds = loadSeedsOnce();
export const bundledRulebook = new Rulebook({ ...seeds, revision: 1 });

/** For questions that give their own time. */
export function noClock(): never {
  throw new Error('The clock was read.');
}

export function readCases(name: string) {
  return parse(readFileSync(join(seedsFolder, 'cases', name), 'utf8'), { merge: true, maxAliasCount: -1 });
}

/** The problem that `action` throws, as the API would send it. */
export function catchProblem(action: () => unknown) {
  try {
    action();
  } catch (error) {
    if (error instanceof Problem) return error.toJSON();
    throw error;
  }
  throw new Error('Nothing was refused.');
}
