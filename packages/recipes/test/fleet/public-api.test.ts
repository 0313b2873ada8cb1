import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import * as zk from 'zk-docent';

const FOLDER = join(__dirname, '../../src/fleet');
const IMPORT = /import (type )?{([^}]*)} from '(.*)'/g;
const ARGUMENT_CHECK = /^(check[A-Z]\w+|refuse|callOptions|settingOptions|WRITES)$/;
/** Small functions that know of no client, which a user would write again. */
const PLAIN = ['childOf', 'nameOf', 'onAbort', 'firstOf', 'stoppedBy', 'Budget'];

function isPublic({ name, from, isType }) {
  if (PLAIN.includes(name)) return true;
  if (from.endsWith('/internal')) return ARGUMENT_CHECK.test(name);
  // A folder's index is what the package exports.
  return !from.startsWith('../') || (/^\.\.\/[\w-]+$/.test(from) && (isType || name in zk));
}

test('Once and Partitioner use nothing of a client that a user could not', () => {
  const imports = readdirSync(FOLDER)
    .flatMap((file) => [...readFileSync(join(FOLDER, file), 'utf8').matchAll(IMPORT)])
    .flatMap(([, type, names, from]) =>
      [...names.matchAll(/(type )?(\w+)/g)].map(([, own, name]) => ({
        name,
        from,
        isType: type ?? own,
      })),
    );
  expect(imports.length).toBeGreaterThan(50);
  expect(imports.filter((each) => !isPublic(each))).toEqual([]);
});
