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
  testing: ['core'],
  cli: ['core', 'recipes', 'transport-native', 'transport-wire'],
};

const importDirection = Object.entries(mayImport).map(([name, allowed]) => ({
  files: [`packages/${name}/src/**`],
  rules: {
    'no-restricted-imports': [
      'error',
      {
        patterns: [
          {
            regex: `^(zk-docent|@zk-docent/(?!(${allowed.join('|')})$))`,
            message: `${name} may import only: ${allowed.join(', ') || 'no other package'}.`,
          },
          { regex: '^\\.\\./(.*/)?src(/|$)', message: 'Import a package by its name.' },
        ],
      },
    ],
  },
}));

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
