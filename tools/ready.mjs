// Installs (unless --installed says that npm just has), and with --build builds, but only what is out of date.
// It must run before anything is installed.
import { execSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, readdirSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

process.chdir(join(import.meta.dirname, '..'));

const NOT_BUILT_FROM = /generated|node_modules|\.spec\.tsx?$/;

function fingerprint(paths) {
  const hash = createHash('sha256');
  const add = (path) => {
    if (NOT_BUILT_FROM.test(path)) return;
    if (statSync(path).isFile()) hash.update(path).update(readFileSync(path));
    else for (const name of readdirSync(path).sort()) add(join(path, name));
  };
  paths.forEach(add);
  return hash.digest('hex');
}

function runIfChanged(inputs, stampFile, command) {
  const stamp = fingerprint(inputs);
  if (existsSync(stampFile) && readFileSync(stampFile, 'utf8') === stamp) return;
  if (command) execSync(command, { stdio: ['ignore', 2, 2] });
  writeFileSync(stampFile, stamp);
}

const install = process.argv.includes('--installed') ? undefined : 'npm ci --include=dev --ignore-scripts';
runIfChanged(['package-lock.json'], 'node_modules/.installed', install);
if (process.argv.includes('--build')) {
  runIfChanged(
    ['package-lock.json', 'apps', 'libs', 'prisma', 'seeds', 'tools'],
    'dist/.built',
    'node tools/build.mjs',
  );
}
