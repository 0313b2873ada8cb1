import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { connect } from '@zk-docent/core';
import { coreOf } from '../../core/src/core';
import { startServer } from '@zk-docent/testing';
import { until } from '#support';
import { wireTransport } from '../src';
import { certificate } from './certificates';

test('a server tells its version over TLS too, though its list of four-letter words has no srvr', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'docent-tls-'));
  try {
    const { files, cert } = certificate(folder, 'server', { names: 'IP:127.0.0.1' });
    const config = { '4lw.commands.whitelist': 'ruok' };
    await using server = await startServer({ tls: files, config });
    const transport = wireTransport({ tls: { ca: cert } });
    await using client = await connect(`127.0.0.1:${server.securePort}`, { transport });
    const { server: features } = coreOf(client).connector.link;
    await until(() => features.has('multiRead') !== undefined);
    expect(client.state).toBe('connected');
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
});
