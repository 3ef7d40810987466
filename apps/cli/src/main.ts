import { Command } from 'commander';
import { version } from '../../../package.json';
import { addCheck } from './commands/check';
import { addDiff } from './commands/diff';
import { addMatch } from './commands/match';
import { addQuery } from './commands/query';
import { EXIT_CODES_HELP, reportFailure } from './outcome';

// A command that needs more than the engine imports it when it runs, so that a lookup starts quickly.
const program = new Command('crossbook')
  .description("CME Group's Rule 539.C as a versioned rulebook")
  .version(version)
  .showHelpAfterError('Add --help for the options.')
  .addHelpText('after', EXIT_CODES_HELP)
  .exitOverride();

for (const add of [addQuery, addMatch, addCheck, addDiff]) add(program);

// A reader such as `head` may close the pipe early.
process.stdout.on('error', (error: NodeJS.ErrnoException) => process.exit(error.code === 'EPIPE' ? undefined : 2));
program.parseAsync().catch(reportFailure);
