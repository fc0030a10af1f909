import { isInputError, messageOf } from '@entropick/core';
import { Command, CommanderError } from 'commander';
import manifest from '../package.json' with { type: 'json' };
import { tell, tellError } from './events.js';
import { addProblemCommands } from './problem-commands.js';
import { addServerCommands } from './server-commands.js';
import { warn } from './terminal.js';
import { Unproven } from './verification.js';

const EXAMPLES = `
Examples:
  entropick solve covariance.csv --size 20
  entropick solve --observations readings.csv --sites sites.csv --size 10 --report report.html
  entropick solve --candidates runs.csv --model quadratic --size 14
  entropick inspect --observations readings.csv
  entropick solve --help`;

const tellsEvents = process.argv.includes('--events');

function exitCodeOf(error: unknown): number {
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : 2;
  if (error instanceof Unproven) {
    if (tellsEvents) tell('error', { code: 'flaw', text: error.message });
    else warn(`The certificate does not hold. ${error.message}`);
    return 5;
  }
  if (tellsEvents) tellError(error);
  else if (isInputError(error)) warn(`Error: ${error.message}`);
  else
    warn(
      `Entropick failed, and gives no answer: ${process.env.ENTROPICK_DEBUG ? (error as Error).stack : messageOf(error)}`,
    );
  return isInputError(error) ? 2 : 1;
}

// A reader such as `head` may close the pipe early.
process.stdout.on(
  'error',
  (error: NodeJS.ErrnoException) => error.code === 'EPIPE' || process.exit(exitCodeOf(error)),
);

// V8 lets a heap grow to four times what is live, and a long search's queue is live.
setTimeout(() => import('node:v8').then((v8) => v8.setFlagsFromString('--heap-growing-percent=50')), 1000).unref();

const program = new Command('entropick')
  .description('Proves which s of n sites, sensors or experiments tell you the most')
  .version(manifest.version)
  .helpCommand(false)
  .addHelpText('after', EXAMPLES)
  .exitOverride();
if (tellsEvents) {
  program.configureOutput({ outputError: (text) => tell('error', { code: 'bad-input', text: text.trim() }) });
  // Nobody is left to take the answer.
  process.stderr.on('error', () => process.exit(1));
}
addProblemCommands(program);
addServerCommands(program);
// `entropick help solve` means `entropick solve --help`.
const words = process.argv[2] === 'help' ? [...process.argv.slice(3), '--help'] : process.argv.slice(2);
void program
  .parseAsync(words, { from: 'user' })
  .catch((error) => (process.exitCode = exitCodeOf(error)))
  // Exiting once the output is flushed does not wait for threads to wind down.
  .then(() => process.stdout.write('', () => process.stderr.write('', () => process.exit())));
