// npm runs this before packing, and when installing from a git URL.
import { execSync } from 'node:child_process';
import { existsSync, lstatSync, mkdirSync, realpathSync, unlinkSync } from 'node:fs';
import { join } from 'node:path';

/**
 * In a global install from git, npm symlinks the package folder to a temporary clone, which it then deletes. Replace
 * the link with an empty folder. The one `bundleDependencies` entry makes npm unpack us before our dependencies, rather
 * than at the same time.
 */
function undoLinkToClone(prefix) {
  const place = join(prefix, process.platform === 'win32' ? '' : 'lib', 'node_modules', 'crossbook');
  if (!existsSync(place) || !lstatSync(place).isSymbolicLink() || realpathSync(place) !== process.cwd()) return;
  unlinkSync(place);
  mkdirSync(place);
}

// A global install from git leaves out the development dependencies, which the build needs.
if (!existsSync('node_modules/esbuild')) {
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/^npm_config_(global|location|prefix|omit|dry_run)$/i.test(name),
  );
  execSync('npm ci --include=dev --ignore-scripts', { stdio: ['ignore', 2, 2], env: Object.fromEntries(inherited) });
}
execSync('node tools/ready.mjs --installed && node tools/build.mjs', { stdio: ['ignore', 2, 2] });
// Only for a clone that npm made: after `npm link`, the link is wanted.
const { _PACOTE_NO_PREPARE_: clonedByNpm, npm_config_global_prefix: prefix } = process.env;
if (clonedByNpm && prefix) undoLinkToClone(prefix);
