import { Acl } from '@zk-docent/core';
import type { ServerOptions } from '@zk-docent/testing';
import { LocalServer } from '../../packages/testing/src/server/local-server';
import { freePort, LOOPBACK } from '../../packages/testing/src/server/ports';
import { until } from '../support';
import { exchange } from '../support/raw-session';

const [AUTH, RECONFIG, CLOSE_SESSION] = [100, 16, -11];

const int = (value: number): Buffer => Buffer.from(Int32Array.of(value).buffer).reverse();
const sized = (...parts: Buffer[]): Buffer => {
  const body = Buffer.concat(parts);
  return Buffer.concat([int(body.length), body]);
};
const text = (value?: string): Buffer => (value ? sized(Buffer.from(value)) : int(-1));

/** Sends `reconfig` as the super user, in a session of its own. Docent has no such call. */
async function reconfig(server: LocalServer, joining?: string, leaving?: string): Promise<void> {
  const hello = sized(Buffer.alloc(12), int(5000), Buffer.alloc(8), sized(Buffer.alloc(16)));
  const auth = sized(int(-4), int(AUTH), int(0), text('digest'), text('super:secret'));
  const anyVersion = Buffer.alloc(8, 0xff);
  const change = sized(int(1), int(RECONFIG), text(joining), text(leaving), text(), anyVersion);
  const goodbye = sized(int(2), int(CLOSE_SESSION));
  await exchange(server.connectString, Buffer.concat([hello, auth, change, goodbye]));
}

/**
 * An ensemble whose members can be replaced. They reach each other directly: `startEnsemble` gives
 * each a view of its own, through relays, and a reconfiguration would give all the leader's.
 */
export class Reconfigurable {
  /** The members, by id. */
  readonly members = new Map<number, LocalServer>();
  private readonly peers = new Map<number, string>();
  private readonly started: LocalServer[] = [];

  constructor(private readonly options: ServerOptions) {}

  /** Starts three members, and has the configuration list their client ports. */
  async start(): Promise<void> {
    const ids = [1, 2, 3];
    for (const id of ids) await this.reserve(id);
    await Promise.all(ids.map(async (id) => this.members.set(id, await this.launch(id))));
    const lines = [...this.members].map(([id, server]) => this.line(id, server));
    await this.change(lines.join(), undefined, (config) => lines.every((l) => config.includes(l)));
  }

  /** Starts a new member, swaps it for `old` in one `reconfig`, and gives the server that left. */
  async replace(old: number): Promise<LocalServer> {
    const id = this.started.length + 1;
    await this.reserve(id);
    const server = await this.launch(id);
    const line = this.line(id, server);
    const left = this.members.get(old);
    this.members.delete(old);
    this.peers.delete(old);
    await this.change(line, String(old), (config) => config.includes(line));
    this.members.set(id, server);
    await server.serving('leader', 'follower');
    return left;
  }

  async close(): Promise<void> {
    await Promise.all(this.started.map((server) => server.close()));
  }

  private async reserve(id: number): Promise<void> {
    this.peers.set(id, `${LOOPBACK}:${await freePort()}:${await freePort()}:participant`);
  }

  private line(id: number, { port }: LocalServer): string {
    return `server.${id}=${this.peers.get(id)};${LOOPBACK}:${port}`;
  }

  private async launch(id: number): Promise<LocalServer> {
    const servers = [...this.peers].map(([each, address]) => [`server.${each}`, address]);
    const config = { reconfigEnabled: true, ...Object.fromEntries(servers) };
    const [{ id: digest }] = Acl.digest('super', 'secret');
    const properties = { 'zookeeper.DigestAuthenticationProvider.superDigest': digest };
    const server = await LocalServer.prepare({ ...this.options, properties }, { id, config });
    this.started.push(server);
    await server.restart();
    await server.serving('leader', 'follower');
    return server;
  }

  /** A change of leader can lose the reply, so only the configuration tells whether it worked. */
  private async change(joining: string, leaving: string, done: (config: string) => boolean) {
    const [server] = this.members.values();
    const applied = async () => done(await server.command('conf'));
    await until(async () => {
      if (await applied()) return true;
      await reconfig(server, joining, leaving);
      return applied();
    }, `the ensemble to take ${joining}`);
  }
}
