import { transformFile } from '@swc/core';
import { execFileSync } from 'node:child_process';
import { createRequire } from 'node:module';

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

/** esbuild options for a Node program: our own code in one file, and dependencies left in node_modules. */
export function nodeBundle(entry, outfile) {
  return {
    entryPoints: [entry],
    outfile,
    bundle: true,
    packages: 'external',
    platform: 'node',
    target: 'node20.19',
    format: 'cjs',
    keepNames: true,
    plugins: [swc],
    logLevel: 'warning',
  };
}

export function generatePrismaClient() {
  const prisma = createRequire(import.meta.url).resolve('prisma/build/index.js');
  // Generating needs no engine, but Prisma would download one unless told of some existing file.
  const env = { ...process.env, CHECKPOINT_DISABLE: '1', PRISMA_SCHEMA_ENGINE_BINARY: process.execPath };
  execFileSync(process.execPath, [prisma, 'generate', '--schema', 'prisma', '--no-hints'], { env, stdio: 'pipe' });
}

export const server = nodeBundle('apps/api/src/main.ts', 'dist/server/serve.js');
export const worker = nodeBundle('apps/api/src/replays/worker-main.ts', 'dist/server/worker.js');
export const openApiPrinter = nodeBundle('apps/api/src/print-openapi.ts', 'dist/tools/print-openapi.js');
