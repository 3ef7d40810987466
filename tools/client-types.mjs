import { execFile } from 'node:child_process';
import { readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, posix, sep } from 'node:path';
import { promisify } from 'node:util';

const TYPES = 'dist/client/types';

/** The client's declarations, with the workspace's aliases turned into paths that work in an installed package. */
export async function buildClientTypes() {
  const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
  await promisify(execFile)(process.execPath, [tsc, '-p', 'libs/client/tsconfig.types.json']);
  for (const name of readdirSync(TYPES, { recursive: true }).filter((each) => each.endsWith('.d.ts'))) {
    const toRoot = posix.relative(posix.dirname(name.replaceAll(sep, '/')), '.');
    const file = join(TYPES, name);
    writeFileSync(file, readFileSync(file, 'utf8').replace(/@crossbook\/(\w+)/g, `${toRoot}/$1/src/index`));
  }
  for (const name of ['index.d.ts', 'index.d.mts']) {
    writeFileSync(`dist/client/${name}`, "export * from './types/client/src/index.js';\n");
  }
}
