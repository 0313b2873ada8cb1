import type { Until } from '../../packages/recipes/src/queue/messages';
import type { Marker } from '../../packages/recipes/src/queue/names';

/** Who takes part in one walk. */
export interface Scenario {
  /** A marker for each contender, and the client that each belongs to. */
  markers: readonly Marker[];
  clients: readonly number[];
  /** For permits. */
  max?: number;
  /** Whether the last contender only tries. */
  hasty?: boolean;
  /** Whether creates give no zxid, as on the native transport. */
  native?: boolean;
  /** Whether first creates go with their folder, and two holders are a crowd. */
  batches?: boolean;
  faults: number;
}

export type Request =
  | [op: 'create' | 'found' | 'downgrade', id: number, prefix: string]
  | [op: 'count']
  | [op: 'list', watch: boolean]
  | [op: 'watch' | 'probe' | 'delete' | 'sweep', name: string]
  | [op: 'pause', until: Until];

export interface Node {
  readonly name: string;
  readonly session: number;
  readonly czxid: number;
}

/** A client's sessions are its own number, and then every so many from there. */
export const MOST_CLIENTS = 3;

export interface Client {
  machine: number;
  session: number;
  /** `cut` and `expired` have no connection. What `cut` has sent may still be applied. */
  link: 'up' | 'cut' | 'expired';
  /** Sent, and not yet seen by the server. */
  sent: Request[];
  /** The pauses that end by themselves. */
  pauses: Until[];
  /** Its watches, and those that it has asked for and not taken back. */
  watches: readonly string[];
  asked: string[];
  /** What it will delete once it has a connection. */
  sweeps: string[];
  stale: boolean;
  /** Whether it is owed a listing that its founding may make needless. */
  owed: boolean;
}

export interface Contender {
  phase: 'out' | 'waiting' | 'holding' | 'downgrading' | 'lost' | 'done';
  shared: boolean;
  name: string;
  creates: number;
  aged: boolean;
  /** Whether an operator deleted a node of its, which sends it to the back. */
  seized: boolean;
}

export const NEWCOMER: Contender = {
  phase: 'out',
  shared: false,
  name: '',
  creates: 0,
  aged: false,
  seized: false,
};

/** Plain data, so that it can be copied and compared. */
export interface State {
  /** The folder's children, in the order that they are served. */
  nodes: Node[];
  sequence: number;
  /** The zxid that made the folder, or 0 while there is none. */
  folder: number;
  pzxid: number;
  /** Only creates count, as only they give tokens. */
  zxid: number;
  /** Sessions that their clients gave up, and that the server has yet to end. */
  lingering: number[];
  clients: Client[];
  contenders: Contender[];
  /** The greatest tokens granted so far: to anybody, and to those who share with nobody. */
  tokens: [any: number, exclusive: number];
  faults: number;
}

/** Nodes and requests never change, and are shared. Spelt out, since spreading takes a quarter of a walk's time. */
export function copyOf(state: State): State {
  return {
    nodes: state.nodes.slice(),
    sequence: state.sequence,
    folder: state.folder,
    pzxid: state.pzxid,
    zxid: state.zxid,
    lingering: state.lingering.slice(),
    tokens: [state.tokens[0], state.tokens[1]],
    faults: state.faults,
    contenders: state.contenders.map(copyOfContender),
    clients: state.clients.map(copyOfClient),
  };
}

function copyOfContender({ phase, shared, name, creates, aged, seized }: Contender): Contender {
  return { phase, shared, name, creates, aged, seized };
}

function copyOfClient(client: Client): Client {
  return {
    machine: client.machine,
    session: client.session,
    link: client.link,
    sent: client.sent.slice(),
    pauses: client.pauses.slice(),
    watches: client.watches,
    asked: client.asked.slice(),
    sweeps: client.sweeps.slice(),
    stale: client.stale,
    owed: client.owed,
  };
}
