// Writes library/: the package's entry and its types from src/index.ts, and the JSON Schema of case files.
// With --check it only compares.
// The folder is committed, because an install from git runs no build.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { generateDtsBundle } from 'dts-bundle-generator';
import * as library from '../src/index.ts';
import { caseJsonSchema } from './caseJsonSchema.ts';

const root = join(import.meta.dirname, '..');
const HEADER = '// Generated from src/index.ts by `npm run library`. Do not edit.\n';

const [declarations] = generateDtsBundle(
  [{ filePath: join(root, 'src', 'index.ts'), output: { noBanner: true, exportReferencedTypes: false } }],
  { preferredConfigPath: join(root, 'tsconfig.node.json') },
);
const names = Object.keys(library).map((name) => `  ${name},\n`);
const files = {
  'case.schema.json': caseJsonSchema(),
  'index.d.ts': HEADER + declarations,
  'index.js':
    `${HEADER}import { loadLibrary } from '../src/launcher/library.js';\n\n` +
    `export const {\n${names.join('')}} = await loadLibrary();\n`,
};

for (const [name, text] of Object.entries(files)) {
  const path = join(root, 'library', name);
  if (!process.argv.includes('--check')) {
    writeFileSync(path, text);
  } else if (!existsSync(path) || readFileSync(path, 'utf8') !== text) {
    console.error(
      `library/${name} no longer matches the sources. Run \`npm run library\` and commit the result.`,
    );
    process.exitCode = 1;
  }
}
