import { builtinModules } from 'node:module';
import { dirname, relative, resolve, sep } from 'node:path';
import js from '@eslint/js';
import prettier from 'eslint-config-prettier';
import vue from 'eslint-plugin-vue';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

const GEOMETRY = ['solver/mesh', 'solver/geometry', 'solver/grid'];

/** What each folder of src may import besides itself: folders of src, `node`, and restricted packages. */
const MAY_IMPORT = {
  model: [],
  solver: ['model'],
  formats: ['model', ...GEOMETRY, 'node'],
  store: ['model', 'node', 'better-sqlite3'],
  engine: ['model', 'solver', 'formats', 'store', 'launcher', 'node'],
  main: ['model', 'engine', 'server/page', 'node', 'electron'],
  preload: ['model', 'electron'],
  server: ['model', 'engine', 'node', 'ws'],
  cli: ['model', 'engine', 'formats/csv', 'server', 'launcher', 'node'],
  renderer: ['model', 'formats/csv', ...GEOMETRY],
  launcher: ['node'],
};
const RESTRICTED_PACKAGES = ['better-sqlite3', 'electron', 'ws'];

const inSource = (path) =>
  relative(resolve(import.meta.dirname, 'src'), path)
    .split(sep)
    .join('/');

/** The name that MAY_IMPORT knows an import by, or undefined for a package that anyone may use. */
function importTarget(specifier, file) {
  if (specifier.startsWith('.')) return inSource(resolve(dirname(file), specifier)).replace(/\.\w+$/, '');
  if (specifier.startsWith('node:') || builtinModules.includes(specifier)) return 'node';
  return RESTRICTED_PACKAGES.find((name) => name === specifier.split('/')[0]);
}

const boundaries = {
  create(context) {
    const folder = inSource(context.filename).split('/')[0];
    const allowed = [folder, ...(MAY_IMPORT[folder] ?? [])];
    function check({ source }) {
      if (typeof source?.value !== 'string') return;
      const target = importTarget(source.value, context.filename);
      if (target && !allowed.some((name) => `${target}/`.startsWith(`${name}/`))) {
        context.report({ node: source, message: `src/${folder} may import only ${allowed.join(', ')}.` });
      }
    }
    return { 'ImportDeclaration, ImportExpression, ExportAllDeclaration, ExportNamedDeclaration': check };
  },
};

const MARKUP_SINKS = ['innerHTML', 'outerHTML', 'insertAdjacentHTML', 'setHTMLUnsafe', 'srcdoc'];
const NODE_GLOBALS = ['process', 'Buffer', 'require'];

export default defineConfig(
  globalIgnores(['out', '**/.venv', 'library', 'src/solver/wasm/generated.ts']),
  js.configs.recommended,
  typescript.configs.recommended,
  vue.configs['flat/recommended'],
  prettier,
  {
    languageOptions: { globals: globals.node },
    rules: {
      eqeqeq: ['error', 'smart'],
      'no-eval': 'error',
      'no-implied-eval': 'error',
      'no-new-func': 'error',
      'no-restricted-properties': [
        'error',
        ...MARKUP_SINKS.map((property) => ({ property, message: "Users' text must stay text." })),
      ],
      'max-lines': ['error', 400],
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', ignoreRestSiblings: true }],
    },
  },
  {
    files: ['**/*.vue'],
    languageOptions: { parserOptions: { parser: typescript.parser } },
    // The type checker finds undefined names, and knows the DOM's types too.
    rules: { 'no-undef': 'off', 'vue/no-v-html': 'error', 'vue/require-default-prop': 'off' },
  },
  {
    files: ['src/**/*.{ts,vue}'],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  {
    files: ['src/*/**/*.{js,ts,vue}'],
    plugins: { stillmesh: { rules: { boundaries } } },
    rules: { 'stillmesh/boundaries': 'error' },
  },
  {
    files: ['src/renderer/**/*.{ts,vue}'],
    rules: { 'no-restricted-globals': ['error', ...NODE_GLOBALS] },
  },
  {
    files: ['src/{model,solver}/**/*.ts'],
    rules: {
      'no-restricted-globals': [
        'error',
        ...NODE_GLOBALS,
        'console',
        'fetch',
        'WebSocket',
        'window',
        'document',
      ],
    },
  },
);
