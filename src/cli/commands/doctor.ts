import type { Command } from 'commander';
import { installation } from '../../engine/installation.ts';

export function register(program: Command): void {
  program
    .command('doctor')
    .description('check this installation, the desktop shell included')
    .option('--json', 'print {version, ok, checks} instead of a table')
    .action(async ({ json }: { json?: boolean }) => {
      const { examine } = await import('../hosts/examine.ts');
      const { version, root } = installation();
      if (!json) process.stdout.write(`Stillmesh ${version} in ${root}\n`);
      const checks = [];
      for await (const check of examine()) {
        checks.push(check);
        if (!json) process.stdout.write(`${check.status.padEnd(9)}${check.name.padEnd(9)}${check.detail}\n`);
      }
      const ok = checks.every(({ status }) => status !== 'failed');
      if (json) process.stdout.write(`${JSON.stringify({ version, ok, checks }, null, 2)}\n`);
      if (!ok) process.exitCode = 1;
    });
}
