import { knows } from '../src/session/features';

test.each([
  ['3.5.10', false, false],
  ['3.6.0', true, false],
  ['3.7.2', true, true],
  ['3.10.0', true, true],
  ['4.0.0', true, true],
  ['v24.3', undefined, undefined],
  [undefined, undefined, undefined],
])('a server of version %s knows multiRead: %s, and whoAmI: %s', (version, ...expected) => {
  expect([knows(version, 'multiRead'), knows(version, 'whoAmI')]).toEqual(expected);
});
