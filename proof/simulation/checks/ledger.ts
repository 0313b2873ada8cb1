import type { Host } from '../world/host';
import type { World } from '../world/world';

/** How soon a holder in good health must know that its node was deleted. */
const NOTICE = 100;

/** A lease, or a leader's term. */
export interface Right {
  readonly held: boolean;
  readonly token: bigint;
  readonly paths: readonly string[];
  readonly signal: AbortSignal;
}

/** What was asked for. A reader weighs nothing beside other readers. */
export interface Demand {
  readonly resource: string;
  readonly kind: 'exclusive' | 'shared' | 'leader' | 'permits';
  /** For permits: the highest `max` that its client has known since it asked. */
  max?: number;
  /** For a batch of permits: whether the count has been too low for it, so that it stood aside. */
  stoodAside?: boolean;
  readonly giveUpOnSuspend?: boolean;
}

interface Entry extends Demand {
  readonly host: Host;
  readonly right: Right;
  readonly paths: readonly string[];
  readonly since: number;
  lostAt?: number;
}

const sequenceOf = (name: string): number => Number(name.slice(-10));
const isReader = (name: string): boolean => /__(READ|rlock)__/.test(name);
const label = ({ host, paths }: Entry): string => `${host.name} (${paths[0]})`;

function exclude(a: Entry, b: Entry): boolean {
  if (a.resource !== b.resource) return false;
  if (a.kind !== 'permits') return a.kind !== 'shared' || b.kind !== 'shared';
  return a.paths.length + b.paths.length > Math.max(a.max ?? 0, b.max ?? 0);
}

/** Every grant of a run, and the checks on them. */
export class Ledger {
  private readonly history: Entry[] = [];
  private open: Entry[] = [];

  constructor(private readonly world: World) {
    world.invariants.push(() => this.check());
  }

  /** Records a grant. Call what it returns just before letting go. `heir` marks a downgrade. */
  grant(host: Host, demand: Demand, right: Right, heir = false): () => void {
    const { world } = this;
    const entry: Entry = { ...demand, host, right, paths: right.paths, since: world.now };
    const detail = world.trace && `${entry.paths} #${right.token}`;
    world.note(`granted: ${heir ? 'downgrade' : demand.kind}`, host, detail);
    for (const path of entry.paths) host.nodes.add(path);
    this.open.push(entry);
    if (this.isLive(entry)) {
      this.checkHolders();
      if (!heir) this.checkToken(entry);
      if (!heir) this.checkTurn(entry);
      this.history.push(entry);
    }
    return () => {
      if (!right.held && demand.kind !== 'leader') world.note('leases lost', host, entry.paths[0]);
      world.log(host, `lets go of ${entry.paths[0]}`);
      this.open = this.open.filter((other) => other !== entry);
    };
  }

  private seized({ paths }: Entry): boolean {
    for (const path of paths) if (this.world.seized.has(path)) return true;
    return false;
  }

  private isLive(entry: Entry): boolean {
    return entry.right.held && !this.seized(entry);
  }

  private check(): void {
    for (const entry of this.open) {
      if (entry.right.held) this.checkHeld(entry);
      else this.checkLost(entry);
    }
    this.checkHolders();
  }

  private checkHeld(entry: Entry): void {
    const { world } = this;
    const { host } = entry;
    if (entry.lostAt !== undefined) world.fail('lost stays lost', `${label(entry)} holds again`);
    for (const path of entry.paths) {
      const seized = world.seized.get(path);
      if (!seized) continue;
      const from = Math.max(seized.at, entry.since, host.disturbedUntil);
      if (seized.noticed || (host.connected && world.now > from + NOTICE)) {
        world.fail('a deleted node is noticed', `${label(entry)} still holds`);
      }
    }
  }

  private checkLost(entry: Entry): void {
    const { world } = this;
    const { host } = entry;
    entry.lostAt ??= world.now;
    if (world.now > Math.max(entry.lostAt, host.stalledUntil) + 2 && !entry.right.signal.aborted) {
      world.fail('a loss aborts the signal', `${label(entry)} was not told`);
    }
    const healthy = host.disturbedUntil < entry.since - world.sessionTimeout;
    if (healthy && !host.closed && !this.seized(entry) && entry.kind !== 'leader') {
      world.fail('no loss without a fault', `${label(entry)} was lost`);
    }
  }

  private checkHolders(): void {
    const { world } = this;
    // This runs at every step, so it makes no garbage.
    for (const entry of this.open) {
      if (!this.isLive(entry)) continue;
      let permits = 0;
      let max = 0;
      for (const other of this.open) {
        if (other.resource !== entry.resource || !this.isLive(other)) continue;
        permits += other.paths.length;
        max = Math.max(max, other.max ?? 0);
        if (other === entry || entry.kind === 'permits' || !exclude(entry, other)) continue;
        const check = entry.kind === 'leader' ? 'one leader' : 'exclusion';
        world.fail(check, `${label(entry)} holds beside ${label(other)}`);
      }
      if (entry.kind === 'permits' && permits > max) {
        world.fail('permits within max', `${permits} of ${max} are out at ${entry.resource}`);
      }
      for (const path of entry.paths) {
        if (world.tree.get(path)) continue;
        world.fail('a holder has its node', `${label(entry)} holds without one`);
      }
    }
  }

  private checkToken(entry: Entry): void {
    const { token } = entry.right;
    const higher = this.history.find((old) => old.right.token >= token && exclude(old, entry));
    if (!higher) return;
    this.world.fail('tokens rise', `${label(entry)} got ${token} after ${higher.right.token}`);
  }

  /** Nobody who came earlier and still has a node may be passed over. */
  private checkTurn(entry: Entry): void {
    const { tree } = this.world;
    const path = entry.paths.at(-1) as string;
    const parent = path.slice(0, path.lastIndexOf('/'));
    const czxidOf = (node: string): bigint => tree.get(node)?.czxid ?? 0n;
    const ahead = tree
      .children(parent)
      .filter((name) => sequenceOf(name) < sequenceOf(path))
      .filter((name) => entry.kind !== 'shared' || !isReader(name))
      // A downgrade that is about to fail puts a node with an old number in the queue for a moment.
      .filter((name) => czxidOf(`${parent}/${name}`) < czxidOf(path));
    if (ahead.length < (entry.max ?? 1)) return;
    this.world.fail('first come, first served', `${label(entry)} passed ${ahead.join(', ')}`);
  }
}
