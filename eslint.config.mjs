import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';

/** Which workspace packages each package's source may import, always through the entry point. */
const mayImport = {
  core: [],
  recipes: ['core'],
  'transport-fake': ['core'],
  'transport-native': ['core'],
  'transport-wire': ['core'],
  'fake-server': ['core', 'transport-fake', 'transport-wire'],
  testing: ['core', 'fake-server', 'transport-fake'],
  cli: ['core', 'recipes', 'fake-server', 'transport-native', 'transport-wire'],
};

const importsOf = (name) => [
  {
    regex: `^(zk-docent|@zk-docent/(?!(${mayImport[name].join('|').replace('core', 'core|core/internal')})$))`,
    message: `${name} may import only: ${mayImport[name].join(', ') || 'no other package'}.`,
  },
  { regex: '^\\.\\./(.*/)?src(/|$)', message: 'Import a package by its name.' },
];

/** The recipe files that may know of sessions and connections. Keep it to a dozen. */
const knowSessions = [
  'barriers/double-barrier',
  'cache/{mirror,reads}',
  'folders/{cleaner,folder}',
  'membership/{persistent-node,placement}',
  'queue/{driver,queues}',
  'trees/prune',
  'values/{swap,updates}',
];

const sessionParts = {
  name: '@zk-docent/core/internal',
  importNames: ['sessionAccess', 'SessionAccess', 'OrderedConnection', 'Session', 'Watch'],
  message: "Use the client or its context. A session's parts are for the files in knowSessions.",
};

const restrict = (files, rule) => ({ files, rules: { 'no-restricted-imports': ['error', rule] } });

const importDirection = [
  ...Object.keys(mayImport).map((name) =>
    restrict([`packages/${name}/src/**`], { patterns: importsOf(name), paths: [sessionParts] }),
  ),
  restrict(
    knowSessions.map((file) => `packages/recipes/src/${file}.ts`),
    { patterns: importsOf('recipes') },
  ),
  {
    files: ['packages/recipes/src/queue/{queue,blockers,listing,messages,names,rules}.ts'],
    rules: {
      'no-restricted-imports': [
        'error',
        {
          paths: [{ name: '@zk-docent/core', allowImportNames: ['Failure'] }],
          patterns: [
            {
              regex: '^(?!@zk-docent/core$|\\./(blockers|listing|messages|names|rules)$)',
              message: 'The queue only decides. It knows no client, connection or timer.',
            },
          ],
        },
      ],
    },
  },
];

const seam = 'Take time and randomness from the Runtime, so that a simulation can replace them.';

export default defineConfig(
  { ignores: ['**/dist', '.cache', 'coverage'] },
  js.configs.recommended,
  { languageOptions: { globals: globals.node } },
  { files: ['**/*.ts'], extends: [ts.configs.recommended] },
  {
    files: ['src/**/*.ts', 'packages/*/src/**/*.ts'],
    extends: [ts.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/consistent-type-imports': ['error', { fixStyle: 'inline-type-imports' }],
      // An aborted call rejects with its signal's reason, whatever that is.
      '@typescript-eslint/prefer-promise-reject-errors': 'off',
      // A function is async so that bad arguments reject, even when it awaits nothing.
      '@typescript-eslint/require-await': 'off',
    },
  },
  importDirection,
  {
    files: ['packages/{core,recipes,transport-fake}/src/**'],
    ignores: ['packages/core/src/runtime.ts'],
    rules: {
      'no-restricted-globals': [
        'error',
        ...['setTimeout', 'setInterval', 'setImmediate', 'performance'].map((name) => ({
          name,
          message: seam,
        })),
      ],
      'no-restricted-properties': [
        'error',
        { object: 'Math', property: 'random', message: seam },
        { object: 'Date', property: 'now', message: seam },
      ],
    },
  },
  { files: ['**/test/**', '**/*.test.[jt]s'], languageOptions: { globals: globals.jest } },
);
