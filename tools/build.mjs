import { build } from 'esbuild';
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { generatePrismaClient, openApiPrinter, server, worker } from './bundle.mjs';

generatePrismaClient();
await Promise.all([server, worker, openApiPrinter].map((options) => build(options)));
writeFileSync('dist/openapi.json', execFileSync(process.execPath, [openApiPrinter.outfile], { maxBuffer: Infinity }));
if (!process.argv.includes('--no-ui')) await import('../apps/admin/build.mjs');
