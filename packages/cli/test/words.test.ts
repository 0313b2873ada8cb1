import { Perms, ZkError } from '@zk-docent/core';
import { NO_ANSWER_TO_SASL } from '../../transport-wire/src/sasl/exchange';
import { duration } from '../src/arguments';
import { reach } from '../src/connection/absent-server';
import { parseEntries } from '../src/connection/acl';
import { reworded } from '../src/failure';
import { tickAt } from '../src/run/period';

test.each([
  ['0', 0],
  ['500ms', 500],
  ['0.1ms', 1],
  ['1m30s', 90_000],
  ['5min', 300_000],
  ['1.1h', 66 * 60_000],
  ['1 hour 30 minutes', 90 * 60_000],
  ['1d2h3m4s5ms', 93_784_005],
])('%s is %d ms', (text, time) => expect(duration(text)).toBe(time));

test.each(['', ' ', '5', '1m30', '5M', '1mo', '30s1m', '1m1m', '-5s', '1,5h', 'ms', '1:30'])(
  '%j is no duration',
  (text) => expect(() => duration(text)).toThrow('a number and a unit'),
);

test('commas part the entries of an ACL, but not the name in a certificate', () => {
  expect(parseEntries('x509:CN=a,O=b:cdrwa, auth::d,world:anyone:r')).toEqual([
    { scheme: 'x509', id: 'CN=a,O=b', perms: Perms.ALL },
    { scheme: 'auth', id: '', perms: Perms.DELETE },
    { scheme: 'world', id: 'anyone', perms: Perms.READ },
  ]);
});

// The server ignores the id of `auth`, so it would take these, and give the creator only `r`.
test.each([
  'auth::all,world:anyone:r',
  'auth::CDRWA, world:anyone:r',
  'auth::cdrwa world:anyone:r',
  'auth::cdrwa;world:anyone:r',
  'sasl:deploy,sasl:ops:cdrwa',
])('%s is not read as one entry with a long id', (text) => {
  expect(() => parseEntries(text)).toThrow('commas between them');
});

test('advice to do without SASL is in the words of the command', () => {
  expect(reworded(NO_ANSWER_TO_SASL)).toMatch(/or leave out the sasl: line$/);
});

// Nothing is dialled: a developer may have a server of their own on that port.
test.each([
  ['localhost:2181', 'ECONNREFUSED', true],
  ['127.0.0.1/app', 'ECONNREFUSED', true],
  ['localhost:2181', 'no answer', false],
  ['localhost:2182', 'ECONNREFUSED', false],
  ['localhost:2181,zk2:2181', 'ECONNREFUSED', false],
])('%s with %s suggests docent dev: %s', async (servers, detail, suggested) => {
  const failure = new ZkError('TIMEOUT', { operation: 'connect', detail });
  const { message } = await reach(servers, Promise.reject(failure)).catch((error) => error);
  expect([message.includes(detail), message.includes('docent dev')]).toEqual([true, suggested]);
});

test.each([
  // Replicas on both sides of the hour, and late ones, mean the same hour.
  ['11:59:31', '1h', '0', '12:00'],
  ['12:00:01', '1h', '0', '12:00'],
  ['12:59:29', '1h', '0', '12:00'],
  ['11:59:46', '1m', '0', '12:00'],
  ['12:00:44', '1m', '0', '12:00'],
  ['12:00:46', '1m', '0', '12:01'],
  ['15:00:00', '1d', '0', '00:00'],
  ['23:59:45', '1d', '12h', '12:00'],
  ['11:59:45', '1d', '12h', '12:00'],
])('a run at %s, once per %s from %s, is that of %s', (now, length, offset, start) => {
  const tick = tickAt(Date.parse(`2030-03-31T${now}Z`), duration(length), duration(offset));
  expect(tick).toEqual(new Date(`2030-03-31T${start}Z`));
});
