import { bundledRulebook } from '@crossbook/rule-files/testing';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { replayFiles, type FileReplayOptions } from '../replay-files';

export const sample = (name: string) => readFileSync(join(__dirname, '../samples', name), 'utf8');

type Content = string | Buffer;

export function givenFile(name: string, content: Content, role = undefined) {
  const bytes = Buffer.from(content);
  return { name, role, size: bytes.length, read: (start?: number, end?: number) => [bytes.subarray(start, end)] };
}

/** One file, or several by their names. */
export async function replay(content: Content | Record<string, Content>, options: FileReplayOptions = {}, more = {}) {
  const files = typeof content === 'string' || Buffer.isBuffer(content) ? { file: content } : content;
  const results = [];
  const summary = await replayFiles({
    baselineRulebook: bundledRulebook,
    scenarioRulebook: bundledRulebook,
    options,
    files: Object.entries(files).map(([name, each]) => givenFile(name, each)),
    onStep: (step) => void results.push(...step.results),
    ...more,
  });
  return { summary, results };
}

/** "compliant", or "violation too-early". */
export const verdictOf = ({ verdict, findings }) => [verdict, ...findings.map(({ code }) => code)].join(' ');

/** Each result as "X1 R compliant", or as the cause that makes it unreadable. */
export async function outline(...file: Parameters<typeof replay>): Promise<string[]> {
  const { results } = await replay(...file);
  return results.map((row) =>
    row.unreadable ? `line ${row.line}: ${row.unreadable}` : `${row.id} ${row.protocol} ${verdictOf(row.baseline)}`,
  );
}
