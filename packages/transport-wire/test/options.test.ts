import { wireTransport } from '../src';

const BROKEN_PEM = '-----BEGIN CERTIFICATE-----\nAAAA\n-----END CERTIFICATE-----\n';

test.each([
  [null, /must be an object/],
  ['tls', /must be an object/],
  [{ ssl: true }, /no option "ssl"/],
  [{ maxReplySize: 0 }, /maxReplySize/],
  [{ maxReplySize: 2048.5 }, /maxReplySize/],
  [{ maxReplySize: '4096' }, /maxReplySize/],
  [{ maxReplySize: 2 ** 31 }, /maxReplySize/],
  [{ tls: 'true' }, /tls must be/],
  [{ tls: null }, /tls must be/],
  [{ tls: Buffer.from(BROKEN_PEM) }, /tls must be/],
  [{ tls: { port: 2281 } }, /tls\.port cannot be set/],
  [{ tls: { servername: 1 } }, /servername must be a string/],
  [{ tls: { rejectUnauthorized: 'false' } }, /must be a boolean/],
  [{ tls: { checkServerIdentity: false } }, /must be a function/],
  [{ tls: { ca: 'ca.pem' } }, /contents, not its path/],
  [{ tls: { ca: [BROKEN_PEM, Buffer.from('x')] } }, /tls\.ca must be PEM/],
  [{ tls: { ca: '' } }, /tls\.ca is empty/],
  [{ tls: { cert: BROKEN_PEM } }, /go together/],
  [{ tls: { cert: BROKEN_PEM, key: BROKEN_PEM } }, /cannot be used/],
  [{ tls: { minVersion: 'TLSv9' } }, /TLSv9/],
  [{ tls: { caFile: 'ca.pem' } }, /no option "caFile"; use ca/],
  [{ tls: { serverName: 'zk' } }, /use servername/],
  [{ tls: { certificate: BROKEN_PEM, privateKey: BROKEN_PEM } }, /use cert/],
  [{ tls: { pfx: 'client.p12' } }, /pfx must be a Buffer/],
  [{ tls: { pfx: Buffer.from('feedfeed00000002', 'hex') } }, /keytool -importkeystore/],
  [{ sasl: {} }, /option of connect/],
  [{ tls: { secureContext: {} } }, /createSecureContext/],
])('%j is refused with advice', (options, advice) => {
  expect(() => wireTransport(options)).toThrow(
    expect.objectContaining({ code: 'BAD_ARGUMENTS', message: expect.stringMatching(advice) }),
  );
});

test('a refusal does not quote the passphrase', () => {
  const attempt = () => wireTransport({ tls: { pfx: Buffer.alloc(1), passphrase: 987654 } });
  expect(attempt).toThrow(/passphrase/);
  expect(attempt).not.toThrow(/987654/);
});
