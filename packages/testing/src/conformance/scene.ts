import assert from 'node:assert/strict';
import {
  type CreateMode,
  type CreateRequest,
  type OpenOptions,
  systemRuntime,
  type Transport,
} from '@zk-docent/core';
import { Link } from './link';

/**
 * A transport and one running server for it to talk to. The server may be shared. It needs TTL nodes
 * enabled, a container check every few seconds at most, and a minimum session timeout of 4 s or less.
 */
export interface ConformanceTarget {
  transport: Transport;
  host: string;
  /** What the transport dials: an IP address, or what its own `resolve` gives for `host`. */
  address: string;
  port: number;
}

/** Behaviours by name. */
export type Cases = Record<string, (scene: Scene) => Promise<void>>;

/** A case that hangs must still let go of its connections, or the runner never exits. */
const DEADLINE = 30_000;

export function create(
  path: string,
  mode: CreateMode = 'persistent',
  data: string | Buffer = '',
): CreateRequest {
  return { op: 'create', path, mode, data: Buffer.from(data) };
}

export function set(
  path: string,
  data: string | Buffer,
  version = -1,
): { op: 'set'; path: string; data: Buffer; version: number } {
  return { op: 'set', path, data: Buffer.from(data), version };
}

export function remove(
  path: string,
  version = -1,
): { op: 'delete'; path: string; version: number } {
  return { op: 'delete', path, version };
}

export function read<Op extends 'exists' | 'get' | 'children'>(
  op: Op,
  path: string,
  watch = false,
): { op: Op; path: string; watch: boolean } {
  return { op, path, watch };
}

/** The setting of one case: a node of its own, a connection, and more on demand. */
export class Scene {
  readonly root = `/conformance-${systemRuntime.uuid()}`;
  readonly link: Link;
  private readonly links: Link[] = [];

  constructor(private readonly target: ConformanceTarget) {
    this.link = this.dial();
  }

  /** Starts to connect, as a client of its own. */
  dial(options: Partial<OpenOptions> = {}): Link {
    const { transport, host, address, port } = this.target;
    const defaults = { sessionTimeout: 20_000, lastZxid: 0n, readOnly: false, owner: {} };
    const link = new Link(transport, { host, address, port, ...defaults, ...options });
    this.links.push(link);
    return link;
  }

  async open(options?: Partial<OpenOptions>): Promise<Link> {
    const link = this.dial(options);
    await link.until(() => link.handshake);
    return link;
  }

  /** Resolves once the server has removed `path`. */
  async gone(path: string): Promise<void> {
    const { link } = this;
    const { failure } = await link.attempt(read('exists', path, true));
    if (failure) return assert.equal(failure.code, 'NO_NODE');
    await link.until(() => link.events.find((e) => e.type === 'deleted' && e.path === path));
  }

  /** Runs `body`, clears up after it, and fails if any connection broke the calling rules. */
  async play(body: (scene: Scene) => Promise<void>): Promise<void> {
    let expire = (): void => {};
    const late = new Promise<never>((_, reject) => {
      expire = () => reject(new Error(`the case did not finish within ${DEADLINE} ms`));
    });
    const timer = systemRuntime.after(DEADLINE, expire);
    try {
      await Promise.race([this.perform(body), late]);
    } finally {
      timer.cancel();
      for (const link of this.links) if (!link.dropped) link.drop();
    }
    assert.deepEqual(
      this.links.flatMap((link) => link.breaches),
      [],
    );
  }

  private async perform(body: (scene: Scene) => Promise<void>): Promise<void> {
    await this.link.until(() => this.link.handshake);
    await this.link.ask(create(this.root));
    await body(this);
    for (const link of this.links.slice(1)) {
      if (link.handshake && !link.dropped && !link.ending) await link.closeSession();
    }
    await this.clear(this.root);
    await this.link.closeSession();
  }

  private async clear(path: string): Promise<void> {
    // Failures pass: the server may be reaping a node, and a guarded one cannot be listed.
    const { result } = await this.link.attempt(read('children', path));
    await Promise.all(result?.children.map((name) => this.clear(`${path}/${name}`)) ?? []);
    await this.link.attempt(remove(path));
  }
}
