// Rebuilds the service on every change, and restarts it.
import { context } from 'esbuild';
import { spawn } from 'node:child_process';
import { generatePrismaClient, server } from './bundle.mjs';

generatePrismaClient();
const builder = await context(server);
await builder.rebuild();
await builder.watch();

const watched = ['--watch', '--watch-preserve-output', server.outfile];
spawn(process.execPath, watched, { stdio: 'inherit' }).on('exit', () => builder.dispose());
