import { runProgram } from './program.ts';

// A reader that has gone, as after `| head` or when the terminal closes, must not stop a run from being stored.
process.stderr.on('error', () => {});
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code === 'EPIPE') return;
  process.stderr.write(`Standard output cannot be written: ${error.message}.\n`);
  process.exitCode ||= 1;
});

// Not awaited: in a bundle, the chunks that commands load late import this module, and would wait for it for ever.
void runProgram(process.argv.slice(2));
