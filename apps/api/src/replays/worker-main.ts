import { runWorker } from './worker';

void runWorker(process.env, { inService: process.argv.includes('--in-service') });
