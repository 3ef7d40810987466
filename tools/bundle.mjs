import { transformFile } from '@swc/core';
import { build } from 'esbuild';
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { resolve } from 'node:path';

/** esbuild cannot emit the decorator metadata that Nest injects by, so SWC compiles each file first. */
const swc = {
  name: 'swc',
  setup(build) {
    build.onLoad({ filter: /\.ts$/ }, async ({ path }) => {
      const { code } = await transformFile(path, { sourceMaps: 'inline' });
      return { contents: code, loader: 'js' };
    });
  },
};

const { dependencies, version } = JSON.parse(readFileSync('package.json', 'utf8'));

// The engine's dependencies are bundled, so that the client loads nothing else and the command starts quickly.
const ENGINE_DEPENDENCIES = ['class-validator', 'fastest-levenshtein', 'heap-js'];
const external = Object.keys(dependencies).filter((name) => !ENGINE_DEPENDENCIES.includes(name));

/** esbuild options for a Node program in one file, which leaves the other dependencies in node_modules. */
// No `keepNames`: it makes every inner function costly to create, and `npm run openapi` would show a renamed class.
export function nodeBundle(entry, outfile) {
  return {
    entryPoints: [entry],
    outfile,
    bundle: true,
    external,
    mainFields: ['module', 'main'],
    platform: 'node',
    target: 'node20.19',
    format: 'cjs',
    define: { CROSSBOOK_VERSION: JSON.stringify(version) },
    plugins: [swc],
    logLevel: 'warning',
  };
}

/** Builds a library and loads it, for tools that need our own code. */
export async function loadLibrary(name) {
  const outfile = resolve(`node_modules/.cache/crossbook/${name}.js`);
  await build(nodeBundle(`libs/${name}/src/index.ts`, outfile));
  return createRequire(import.meta.url)(outfile);
}

export function generatePrismaClient() {
  const prisma = createRequire(import.meta.url).resolve('prisma/build/index.js');
  // Generating needs no engine, but Prisma would download one unless told of some existing file.
  const env = { ...process.env, CHECKPOINT_DISABLE: '1', PRISMA_SCHEMA_ENGINE_BINARY: process.execPath };
  execFileSync(process.execPath, [prisma, 'generate', '--schema', 'prisma', '--no-hints'], { env, stdio: 'pipe' });
}

export const server = nodeBundle('apps/api/src/main.ts', 'dist/server/serve.js');
export const worker = nodeBundle('apps/api/src/worker-main.ts', 'dist/server/worker.js');
export const pdfReader = nodeBundle('apps/api/src/files/notices/pdf-reader-main.ts', 'dist/server/pdf-reader.js');
export const supervisor = nodeBundle(
  'libs/embedded-postgres/src/supervisor-main.ts',
  'dist/server/postgres-supervisor.js',
);
export const openApiPrinter = nodeBundle('apps/api/src/print-openapi.ts', 'dist/tools/print-openapi.js');
export const command = {
  ...nodeBundle('apps/cli/src/main.ts', 'dist/cli/crossbook.js'),
  banner: { js: '#!/usr/bin/env node' },
};
export const clients = [
  nodeBundle('libs/client/src/index.ts', 'dist/client/index.js'),
  { ...nodeBundle('libs/client/src/index.ts', 'dist/client/index.mjs'), format: 'esm' },
];
