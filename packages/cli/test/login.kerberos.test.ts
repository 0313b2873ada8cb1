import { startServer } from '@zk-docent/testing';
import { buildAddon, REALM, startRealm } from '../../../test/security/realm';
import { failure, useDocent } from './docent';

const docent = useDocent();

test('the command logs in by Kerberos, from a keytab or a ticket cache', async () => {
  await buildAddon();
  const realm = await startRealm();
  try {
    const [kerberos, ann] = [await realm.account('zk/localhost'), await realm.account('ann')];
    await using server = await startServer({ sasl: { kerberos, required: true } });
    const env = {
      ZK_CONNECT: server.connectString,
      ZK_AUTH: `sasl:GSSAPI:${kerberos.principal}`,
      KRB5_CONFIG: realm.config,
      KRB5CCNAME: realm.cache(),
      KRB5_CLIENT_KTNAME: realm.cache(),
    };
    const brief = ['ls', '--connect-timeout', '5s'];
    expect(await docent.run(brief, { env })).toMatchObject(failure(1, /kinit/));

    await realm.kinit(ann, env.KRB5CCNAME);
    const identity = { scheme: 'sasl', id: `ann@${REALM}` };
    expect(await docent.json(['whoami'], { env })).toContainEqual(identity);
    expect(
      await docent.run(brief, { env: { ...env, ZK_AUTH: 'sasl:GSSAPI:other/localhost' } }),
    ).toMatchObject(failure(1, /write sasl:GSSAPI:<name>/));

    const keytab = { ...env, KRB5CCNAME: realm.cache(), KRB5_CLIENT_KTNAME: ann.keytab };
    const line = ['run', '/a', '--default-acl', 'auth::cdrwa', '--', docent.bin(), 'acl', '/a'];
    expect(await docent.run(line, { env: keytab })).toMatchObject({
      code: 0,
      stdout: expect.stringContaining(identity.id),
      stderr: '',
    });
  } finally {
    await realm.close();
  }
});
