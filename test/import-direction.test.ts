import { spawnSync } from 'node:child_process';
import { join } from 'node:path';

const root = join(__dirname, '..');

test('the linter refuses imports that point the wrong way or pass an entry point by', () => {
  const imports = [
    '@zk-docent/core',
    '@zk-docent/transport-wire',
    '../../core/src/core',
    'zk-docent',
  ];
  const { stdout } = spawnSync(
    join(root, 'node_modules/.bin/eslint'),
    ['--format', 'json', '--stdin', '--stdin-filename', 'packages/recipes/src/probe.mjs'],
    { cwd: root, input: imports.map((name) => `import '${name}';\n`).join('') },
  );
  const [{ messages }] = JSON.parse(String(stdout));
  expect(messages.map(({ ruleId, line }) => [ruleId, line])).toEqual(
    [2, 3, 4].map((line) => ['no-restricted-imports', line]),
  );
});
