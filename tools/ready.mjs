// Runs `npm ci` if the lock file has changed since the last install. With --installed it only records an install that
// npm has just done. It runs before anything is installed, so it may import only Node's own modules.
import { execSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

process.chdir(join(import.meta.dirname, '..'));

const STAMP = 'node_modules/.installed';
const hash = createHash('sha256').update('package-lock.json').update(readFileSync('package-lock.json')).digest('hex');

if (!existsSync(STAMP) || readFileSync(STAMP, 'utf8') !== hash) {
  if (!process.argv.includes('--installed'))
    execSync('npm ci --include=dev --ignore-scripts', { stdio: ['ignore', 2, 2] });
  writeFileSync(STAMP, hash);
}
