// npm runs this before packing, and when installing from a git URL.
import { execSync } from 'node:child_process';
import { existsSync } from 'node:fs';

// A global install from git leaves out the development dependencies, which the build needs.
if (!existsSync('node_modules/esbuild')) {
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/^npm_config_(global|location|prefix|omit|dry_run)$/i.test(name),
  );
  execSync('npm ci --include=dev --ignore-scripts', { stdio: ['ignore', 2, 2], env: Object.fromEntries(inherited) });
}
execSync('node tools/ready.mjs --installed --build', { stdio: ['ignore', 2, 2] });
