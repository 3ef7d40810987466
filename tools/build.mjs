import { build } from 'esbuild';
import { generatePrismaClient, server } from './bundle.mjs';

generatePrismaClient();
await build(server);
