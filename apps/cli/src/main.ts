import { createRequire } from 'node:module';
import { Command } from 'commander';
import { codeOf, messageOf } from './errors.js';
import { addRunArguments, type RunOptions } from './run/arguments.js';
import type { Role } from './service.js';
import { Interrupted, stopSignal } from './signals.js';

const SERVICES: readonly { name: string; roles: Role[]; description: string }[] = [
  { name: 'serve', roles: ['api', 'worker'], description: 'run the API, a worker and the queue' },
  { name: 'api', roles: ['api'], description: 'run the API alone, on a shared queue' },
  { name: 'worker', roles: ['worker'], description: 'run a worker alone, on a shared queue' },
];

const SETTINGS_HELP = `
Settings are environment variables: HOST, PORT, REDIS_URL, RANKSWEEP_DATA, RANKSWEEP_DEVICE,
RANKSWEEP_THREADS, LOG_LEVEL and others. See docs/settings.md.`;

// Each command is imported when it runs, so that help is instant and doctor survives a broken part.
function createProgram(): Command {
  const { version }: { version: string } = createRequire(import.meta.url)('../package.json');
  const program = new Command('ranksweep')
    .description('Rank sweeps of non-negative matrix factorization')
    .version(version)
    .showHelpAfterError('Add --help for the usage.')
    .addHelpText('after', SETTINGS_HELP);

  addRunArguments(program.command('run'))
    .description('sweep a matrix file and write the results to a folder')
    .action(async (matrix: string, options: RunOptions) => {
      const stop = stopSignal();
      await (await import('./run/run.js')).run(matrix, options, stop);
    });
  for (const { name, roles, description } of SERVICES) {
    program
      .command(name)
      .description(description)
      .addHelpText('after', SETTINGS_HELP)
      .action(async () => {
        const stop = stopSignal();
        await (await import('./serve.js')).serve(roles, stop);
      });
  }
  const token = program
    .command('token')
    .description('manage the tokens in the store that RANKSWEEP_DATA names');
  token
    .command('create')
    .description('make a token and print it')
    .option('--project <name>', 'the project that it sees', 'default')
    .option('--name <text>', 'a note of whose it is', '')
    .action(async (options: { project: string; name: string }) =>
      (await import('./tokens.js')).createToken(options),
    );
  token
    .command('list')
    .description('list the tokens')
    .action(async () => (await import('./tokens.js')).listTokens());
  token
    .command('revoke <id>')
    .description('end a token')
    .action(async (id: string) => (await import('./tokens.js')).revokeToken(id));
  program
    .command('doctor')
    .description('show what is installed and usable, and how to get the rest')
    .action(async () => (await import('./doctor/doctor.js')).doctor());
  return program;
}

// A reader that has seen enough, such as `head`, must not cut the clean-up short.
process.stdout.on('error', (error) => {
  if (codeOf(error) !== 'EPIPE') throw error;
});

try {
  await createProgram().parseAsync();
} catch (error) {
  console.error(`ranksweep: ${messageOf(error)}`);
  if (/^(debug|trace)$/.test(process.env.LOG_LEVEL ?? '')) console.error(error);
  process.exitCode = error instanceof Interrupted ? error.exitCode : 1;
}
