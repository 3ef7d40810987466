import { mkdirSync, readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import openapiTypescript, { astToString } from 'openapi-typescript';
import { build } from 'vite';

const here = (...parts) => join(import.meta.dirname, ...parts);

const document = JSON.parse(readFileSync(here('../../dist/openapi.json'), 'utf8'));
mkdirSync(here('src/generated'), { recursive: true });
writeFileSync(here('src/generated/api.ts'), astToString(await openapiTypescript(document)));

await build({ configFile: here('vite.config.mjs'), logLevel: 'warn' });

// Compressed once here, so that the service spends nothing on it.
const assets = here('../../dist/admin/assets');
for (const name of readdirSync(assets).filter((each) => /\.(js|css)$/.test(each))) {
  writeFileSync(join(assets, `${name}.gz`), gzipSync(readFileSync(join(assets, name))));
}
