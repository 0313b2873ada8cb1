import { spawnSync } from 'node:child_process';
import { join } from 'node:path';

/** For some packages, an import that is allowed, and then those that are not. */
const PROBES = {
  recipes: ['@zk-docent/core', '@zk-docent/transport-wire', '../../core/src/core', 'zk-docent'],
  'transport-fake': ['@zk-docent/core', '@zk-docent/fake-server', '@zk-docent/transport-wire'],
  // `docent dev` must not load the JVM test kit.
  'fake-server': ['@zk-docent/transport-wire', '@zk-docent/testing'],
  cli: ['@zk-docent/fake-server', '@zk-docent/testing'],
};

// One process for all, since the linter takes seconds to start.
const LINT = `
  import { ESLint } from 'eslint';
  const linter = new ESLint();
  const found = {};
  for (const [name, imports] of Object.entries(JSON.parse(process.argv[1]))) {
    const text = imports.map((each) => "import '" + each + "';\\n").join('');
    const [{ messages }] = await linter.lintText(text, { filePath: 'packages/' + name + '/src/probe.mjs' });
    found[name] = messages.map(({ ruleId, line }) => [ruleId, imports[line - 1]]);
  }
  console.log(JSON.stringify(found));
`;

test('the linter refuses imports that point the wrong way or pass an entry point by', () => {
  const { stdout } = spawnSync(
    process.execPath,
    ['--input-type=module', '--eval', LINT, JSON.stringify(PROBES)],
    { cwd: join(__dirname, '..') },
  );
  const expected = Object.entries(PROBES).map(([name, [, ...wrong]]) => [
    name,
    wrong.map((each) => ['no-restricted-imports', each]),
  ]);
  expect(JSON.parse(String(stdout))).toEqual(Object.fromEntries(expected));
});
