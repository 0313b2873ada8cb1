import { type Effect, type Event, FOLDER } from '../../packages/recipes/src/queue/messages';
import { parseName, prefixOf } from '../../packages/recipes/src/queue/names';
import { checkGrant } from './checks';
import type { Machines } from './machines';
import {
  type Client,
  MOST_CLIENTS,
  NEWCOMER,
  type Node,
  type Request,
  type Scenario,
  type State,
} from './state';

/** A downgraded reader's id is its writer's plus this. */
const READER = 10;

const without = <T>(all: readonly T[], one: T): T[] => all.filter((each) => each !== one);
const sequenceOf = (name: string): number => parseName(name)!.sequence;

/**
 * A server with one folder, and for each client a driver around the real queue.
 *
 * A request may take any time to reach the server, while answers and events arrive at once. That
 * loses no case: a client acts only by requests, so hearing late is the same as sending late.
 */
export class Model {
  constructor(
    readonly scenario: Scenario,
    readonly machines: Machines,
    readonly state: State,
  ) {}

  clientOf(id: number): Client {
    return this.state.clients[this.scenario.clients[id % READER]!]!;
  }

  /** The id by which the queue knows a contender now. */
  idOf(at: number): number {
    const downgraded =
      this.state.contenders[at]!.shared && this.scenario.markers[at] === '__WRIT__';
    return downgraded ? at + READER : at;
  }

  /** Forgets a contender's past, so that states which differ only in that are one. */
  leave(at: number): Event<number> {
    const id = this.idOf(at);
    Object.assign(this.state.contenders[at]!, { ...NEWCOMER, phase: 'done' });
    return { type: 'left', id };
  }

  tell(client: Client, event: Event<number>): void {
    const { next, effects } = this.machines.step(client.machine, event, !client.stale);
    client.machine = next;
    // As in the driver, what follows from an effect comes behind the other effects.
    const later = effects.flatMap((effect) => this.perform(client, effect) ?? []);
    for (const each of later) this.tell(client, each);
  }

  private perform(client: Client, effect: Effect<number>): Event<number> | void {
    const contender = 'id' in effect ? this.state.contenders[effect.id % READER]! : undefined!;
    switch (effect.type) {
      case 'create': {
        const prefix = `${effect.id}.${contender.creates++}-${this.scenario.markers[effect.id]}`;
        const alone = this.state.contenders.every(
          (other, id) => id === effect.id || other.phase === 'out' || this.clientOf(id) !== client,
        );
        const founds = this.scenario.batches && alone && contender.creates === 1;
        return void client.sent.push([founds ? 'found' : 'create', effect.id, prefix]);
      }
      case 'count':
        return void client.sent.push(['count']);
      case 'list':
        if (client.sent.some(([op]) => op === 'found')) return void (client.owed = true);
        if (effect.watch) client.asked.push(FOLDER);
        return void client.sent.push(['list', effect.watch]);
      case 'watch':
        client.asked.push(effect.name);
        return void client.sent.push(['watch', effect.name]);
      case 'unwatch':
        client.asked = without(client.asked, effect.name);
        client.watches = without(client.watches, effect.name);
        client.sent = client.sent.filter(([op, name]) => op !== 'watch' || name !== effect.name);
        return;
      case 'probe':
        return void client.sent.push(['probe', effect.name]);
      case 'delete':
        if (client.link === 'up') return void client.sent.push(['delete', effect.name]);
        client.sweeps.push(effect.name);
        return { type: 'delete tried', name: effect.name, gone: false };
      case 'sweep':
        // In this model a resume shuts out the old connection, so no create comes late.
        return effect.listed ? undefined : this.sweep(client, effect.prefix);
      case 'pause':
        if (effect.until === 'news' || effect.until === 'heartbeat') {
          return void client.sent.push(['pause', effect.until]);
        }
        return void client.pauses.push(effect.until);
      case 'grant':
        if (contender.phase !== 'waiting') return;
        checkGrant(this, effect.id, effect.name, Number(effect.token));
        // As in the driver, only a holder without a watch is given one later.
        contender.aged = client.watches.includes(effect.name);
        return void Object.assign(contender, {
          phase: 'holding',
          name: effect.name,
          seized: false,
        });
      case 'blocked':
        if (!this.scenario.hasty || effect.id !== this.scenario.markers.length - 1) return;
        return this.leave(effect.id);
      case 'lost':
        if (contender.phase !== 'done') contender.phase = 'lost';
        return;
      case 'revoked':
      case 'fail':
        throw new Error(`nothing in the model explains a ${effect.type}`);
    }
  }

  private sweep(client: Client, prefix: string): void {
    if (client.link === 'up') client.sent.push(['sweep', prefix]);
    else client.sweeps.push(prefix);
  }

  /** The server takes a client's next request. */
  serve(client: Client): void {
    const request = client.sent.shift()!;
    const answer = this.apply(client, request);
    if (answer && client.link === 'up') this.tell(client, answer);
  }

  private apply(client: Client, request: Request): Event<number> | void {
    const { state } = this;
    const node = state.nodes.find(({ name }) => name === request[1]);
    switch (request[0]) {
      case 'found':
        return this.found(client, request[1], request[2]);
      case 'count': {
        if (!state.folder) return { type: 'listed', names: [] };
        const [czxid, pzxid] = [BigInt(state.folder), BigInt(state.pzxid)];
        return { type: 'counted', folder: { czxid, pzxid, numChildren: state.nodes.length } };
      }
      case 'create': {
        const name = this.create(client, request[2], state.sequence);
        const token = this.scenario.native ? undefined : BigInt(state.zxid);
        return { type: 'created', id: request[1], name, token };
      }
      case 'downgrade':
        return this.downgrade(client, request[1], request[2]);
      case 'list': {
        if (request[1]) this.arm(client, FOLDER);
        const newest = { sequence: state.sequence - 1, token: BigInt(state.zxid) };
        return { type: 'listed', names: state.nodes.map(({ name }) => name), newest };
      }
      case 'watch':
        if (node) this.arm(client, node.name);
        else client.asked = without(client.asked, request[1]);
        if (!node) return { type: 'missing', name: request[1] };
        return { type: 'watched', name: node.name, token: BigInt(node.czxid), revoked: false };
      case 'probe':
        return { type: 'probed', name: request[1], exists: node !== undefined };
      case 'delete':
        this.remove(({ name }) => name === request[1]);
        return { type: 'delete tried', name: request[1], gone: true };
      case 'sweep':
        return this.remove(({ name }) => name.startsWith(request[1]));
      case 'pause':
        if (request[1] === 'heartbeat') client.stale = false;
        return { type: 'resumed', until: request[1] };
    }
  }

  private arm(client: Client, name: string): void {
    if (client.asked.includes(name))
      client.watches = [...without(client.watches, name), name].sort();
    client.asked = without(client.asked, name);
  }

  private create(client: Client, prefix: string, sequence: number): string {
    const { state } = this;
    const name = prefix + String(sequence).padStart(10, '0');
    state.sequence++;
    state.pzxid = ++state.zxid;
    state.folder ||= state.zxid;
    state.nodes.push({ name, session: client.session, czxid: state.zxid });
    state.nodes.sort((a, b) => sequenceOf(a.name) - sequenceOf(b.name));
    this.fire(FOLDER, 'changed');
    return name;
  }

  /** Folder and node in one transaction, which stands for a listing, or fails if there is a folder. */
  private found(client: Client, id: number, prefix: string): void {
    const name = this.state.folder ? undefined : this.create(client, prefix, 0);
    if (client.link !== 'up') return;
    if (name === undefined) return this.refuse(client, id, 'again');
    const { owed } = client;
    client.owed = false;
    this.tell(client, { type: 'created', id, name, token: BigInt(this.state.zxid) });
    if (owed) this.tell(client, { type: 'listed', names: [name] });
  }

  /** A create has not been applied: it was refused, or withdrawn from its batch. */
  refuse(client: Client, id: number, setback: 'again' | 'later'): void {
    const owed = client.owed && !client.sent.some(([op]) => op === 'found');
    if (owed) client.owed = false;
    this.tell(client, { type: 'create failed', id, setback });
    if (owed) client.sent.push(['list', false]);
  }

  /** As the read-write lock does it: a read node at the writer's number, if the write node is there. */
  private downgrade(client: Client, id: number, prefix: string): void {
    const writer = this.state.contenders[id]!;
    const name = this.create(client, prefixOf(prefix), sequenceOf(prefix));
    if (client.link !== 'up') return;
    const there = this.state.nodes.some((node) => node.name === writer.name);
    if (!there || writer.phase !== 'downgrading') return this.failDowngrade(client, id, prefix);
    Object.assign(writer, { phase: 'holding', shared: true, name, aged: false });
    this.tell(client, { type: 'adopted', id: id + READER, name, session: BigInt(client.session) });
    this.tell(client, { type: 'left', id });
  }

  private failDowngrade(client: Client, id: number, prefix: string): void {
    const writer = this.state.contenders[id]!;
    if (writer.phase === 'downgrading') writer.phase = 'lost';
    this.sweep(client, prefix);
  }

  /** Deletes nodes in one transaction, so that their events come in a row. */
  remove(which: (node: Node) => boolean): void {
    const gone = this.state.nodes.filter(which);
    this.state.nodes = this.state.nodes.filter((node) => !gone.includes(node));
    for (const { name } of gone) this.fire(name, 'deleted');
    if (gone.length === 0) return;
    // It is no create's zxid now, which is all that a queue asks of it.
    this.state.pzxid = 0;
    this.fire(FOLDER, 'changed');
  }

  private fire(name: string, type: 'changed' | 'deleted'): void {
    for (const client of this.state.clients) {
      if (!client.watches.includes(name)) continue;
      client.watches = without(client.watches, name);
      this.tell(client, { type, name });
    }
  }

  /** The server turns a client's next request away for now. */
  throttle(client: Client): void {
    const request = client.sent.shift()!;
    const [op] = request;
    const setback = 'later';
    if (op === 'create' || op === 'found') return this.refuse(client, request[1], setback);
    if (op === 'count')
      return this.tell(client, { type: 'read failed', read: 'list', name: FOLDER, setback });
    if (op === 'delete' || op === 'sweep') client.sent.push(['sweep', request[1]]);
    if (op === 'delete') this.tell(client, { type: 'delete tried', name: request[1], gone: false });
    if (op !== 'list' && op !== 'watch' && op !== 'probe') return;
    const name = op === 'list' ? FOLDER : request[1];
    if (op !== 'probe') client.asked = without(client.asked, name);
    this.tell(client, { type: 'read failed', read: op, name, setback });
  }

  /** The connection ends. What was sent is in doubt, and its writes may still be applied. */
  cut(client: Client): void {
    const { sent } = client;
    const writes = sent.filter(([op]) =>
      ['create', 'found', 'downgrade', 'delete', 'sweep'].includes(op),
    );
    Object.assign(client, {
      link: 'cut',
      sent: writes,
      pauses: [],
      watches: [],
      asked: [],
      owed: false,
    });
    this.tell(client, { type: 'disconnected' });
    for (const request of writes) {
      const [op] = request;
      if (op === 'create' || op === 'found')
        this.tell(client, { type: 'create in doubt', id: request[1], prefix: request[2] });
      if (op === 'downgrade') this.failDowngrade(client, request[1], request[2]);
      if (op === 'delete' || op === 'sweep') client.sweeps.push(request[1]);
      if (op === 'delete')
        this.tell(client, { type: 'delete tried', name: request[1], gone: false });
    }
  }

  /** The client gives its session up. Its leases are over by the clock, which is not the queue's job. */
  abandon(client: Client): void {
    this.cut(client);
    this.state.contenders.forEach((contender, id) => {
      if (this.clientOf(id) === client && contender.phase === 'holding') contender.phase = 'lost';
    });
    this.state.lingering.push(client.session);
    client.link = 'expired';
  }

  reconnect(client: Client): void {
    if (client.link === 'expired') client.session += MOST_CLIENTS;
    const sent = client.sweeps.map((prefix): Request => ['sweep', prefix]);
    Object.assign(client, { link: 'up', sent, sweeps: [], stale: false });
    this.tell(client, { type: 'connected', session: BigInt(client.session) });
  }
}
