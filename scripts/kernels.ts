// Compiles the AssemblyScript kernels into a TypeScript module. With --check, fails if that module is stale.
// With --names, the module keeps its functions' names, for a profiler.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import asc from 'assemblyscript/asc';
import binaryen from 'assemblyscript/binaryen';
import { format, resolveConfig } from 'prettier';
import ts from 'typescript';

const FOLDER = resolve(import.meta.dirname, '../src/solver/wasm/kernels');
const TARGET = resolve(FOLDER, '../generated.ts');
const OPTIONS = [
  ['--optimizeLevel', '3', '--shrinkLevel', '0', '--noAssert'],
  process.argv.includes('--names') ? ['--debug'] : [],
  ['--runtime', 'stub', '--enable', 'simd,threads'],
  [
    '--importMemory',
    '--noExportMemory',
    '--sharedMemory',
    '--initialMemory',
    '1',
    '--maximumMemory',
    '65536',
  ],
].flat();
/** Functions without loops are inlined up to this many instructions. */
const INLINED_SIZE = 60;
const SCALARS = ['i32', 'u32', 'f64', 'bool'];

type Typed = readonly (ts.ParameterDeclaration | ts.PropertyDeclaration)[];

async function compile(): Promise<Uint8Array> {
  let bytes: Uint8Array | undefined;
  binaryen.setAlwaysInlineMaxSize(INLINED_SIZE);
  const { error, stderr } = await asc.main(
    ['index.ts', '--baseDir', FOLDER, '--outFile', 'kernels.wasm', ...OPTIONS],
    {
      writeFile: (_, contents) => void (bytes = contents as Uint8Array),
    },
  );
  if (error || !bytes) throw new Error(`The kernels do not compile.\n${stderr.toString()}`);
  return bytes;
}

/** The kernels' signatures and records, as types, and the code that passes them as numbers and addresses. */
function describe(exported: string[]): string {
  const statements = readdirSync(FOLDER, { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith('.ts') && name !== 'arrays.ts')
    .sort()
    .flatMap((name) => [
      ...ts.createSourceFile(name, readFileSync(join(FOLDER, name), 'utf8'), ts.ScriptTarget.Latest, true)
        .statements,
    ]);
  const records = statements
    .filter(ts.isClassDeclaration)
    .filter((record) => ts.getDecorators(record))
    .map(({ name, members }) => ({ name: name!.text, fields: members.filter(ts.isPropertyDeclaration) }));
  const kernels = statements
    .filter(ts.isFunctionDeclaration)
    .filter(({ name }) => exported.includes(name!.text));
  const typeOf = (node?: ts.TypeNode): string =>
    SCALARS.includes(node!.getText()) ? 'number' : node!.getText();
  const declared = (list: Typed): string =>
    list.map(({ name, type }) => `${name.getText()}: ${typeOf(type)}`).join();
  const lowered = (value: string, type: string): string =>
    type === 'number'
      ? value
      : /^(Floats|Integers)$/.test(type)
        ? `${value}.byteOffset`
        : `place${type}(${value})`;
  const placers = records.map(
    ({ name, fields }) => `function place${name}(record: ${name}): number {
      const at = freeWord;
      freeWord += ${fields.length};
      ${fields.map((field, i) => `words[at + ${i}] = ${lowered(`record.${field.name.getText()}`, typeOf(field.type))};`).join('')}
      return 4 * at;
    }`,
  );
  const calls = kernels.map(
    ({ name, parameters }) => `${name!.text}(${parameters.map(({ name }) => name.getText()).join()}) {
      freeWord = firstWord;
      return compiled.${name!.text}(${parameters.map(({ name, type }) => lowered(name.getText(), typeOf(type))).join()});
    }`,
  );
  return `
    export type Floats = Float64Array<SharedArrayBuffer>;
    export type Integers = Int32Array<SharedArrayBuffer>;

    ${records.map(({ name, fields }) => `export interface ${name} {${declared(fields)}}`).join('\n\n')}

    export interface Kernels {
      ${kernels.map(({ name, parameters, type }) => `${name!.text}(${declared(parameters)}): ${typeOf(type)};`).join('\n')}
    }

    /** Records are written to the words of the memory, from the given one on. */
    export function bind(compiled: Record<string, (...values: number[]) => number>, words: Uint32Array, firstWord: number): Kernels {
      let freeWord = firstWord;
      ${placers.join('\n')}
      return {${calls.join()}};
    }
  `;
}

const bytes = await compile();
const exported = WebAssembly.Module.exports(new WebAssembly.Module(bytes)).map(({ name }) => name);
const text = await format(
  `// Generated from ./kernels by \`npm run kernels\`. Do not edit.
  ${describe(exported)}
  export const MODULE_BASE64 = '${Buffer.from(bytes).toString('base64')}';`,
  { ...(await resolveConfig(TARGET)), filepath: TARGET },
);
if (!process.argv.includes('--check')) {
  writeFileSync(TARGET, text);
} else if (readFileSync(TARGET, 'utf8').replaceAll('\r\n', '\n') !== text) {
  console.error('The compiled kernels are stale. Run `npm run kernels`.');
  process.exitCode = 1;
}
