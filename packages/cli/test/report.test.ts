import { reportOf } from '../src/status/report';

const refusal = (word) => `${word} is not executed because it is not in the whitelist.\n`;

test('a server that allows no word is told from one without a quorum', () => {
  expect(reportOf('a:1', refusal('srvr'), refusal('mntr'))).toMatchObject({
    state: 'not-allowed',
    note: expect.stringContaining('srvr,mntr'),
  });
  const idle = 'This ZooKeeper instance is not currently serving requests\n';
  expect(reportOf('a:1', idle, refusal('mntr'))).toMatchObject({
    state: 'not-serving',
    role: null,
  });
});
