import type { Model } from './model';
import type { Client, Contender, Node, Request, State } from './state';

/** A kind of thing that can happen next, to each of the subjects that it fits. */
export interface Move<Subject = unknown> {
  name: string;
  fault?: boolean;
  subjects(state: State): readonly Subject[];
  when(subject: Subject, model: Model, at: number): boolean;
  /** Whether nothing else can affect it or be affected, so that one order of play stands for all. */
  independent?(subject: Subject, model: Model, at: number): boolean;
  play(subject: Subject, model: Model, at: number): void;
}

const on = <Subject>(
  subjects: Move<Subject>['subjects'],
  moves: Omit<Move<Subject>, 'subjects'>[],
): Move[] => moves.map((move) => ({ ...move, subjects }));

/** First creates reach the server in the contenders' order. The other orders are other scenarios. */
function mayJoin(model: Model, at: number): boolean {
  const before = model.state.contenders[at - 1];
  if (!before || before.phase === 'out') return !before;
  const client = model.clientOf(at - 1);
  if (client === model.clientOf(at) || client.link !== 'up') return true;
  return !client.sent.some(([, id, prefix]) => id === at - 1 && prefix?.includes('.0-'));
}

const isCreate = ([op]: Request): boolean => op === 'create' || op === 'found';

function leave(_: Contender, model: Model, at: number): void {
  model.tell(model.clientOf(at), model.leave(at));
}

const CONTENDERS = on<Contender>(
  (state) => state.contenders,
  [
    {
      name: 'join of contender',
      when: ({ phase }, model, at) => phase === 'out' && mayJoin(model, at),
      play(contender, model, at) {
        const { max, hasty = false, markers } = model.scenario;
        const limit = max === undefined ? undefined : { value: max, fixed: true };
        const tries = hasty && at === markers.length - 1;
        contender.phase = 'waiting';
        model.tell(model.clientOf(at), { type: 'joined', ids: [at], hasty: tries, limit });
      },
    },
    {
      name: 'timeout of contender',
      fault: true,
      when: ({ phase }) => phase === 'waiting',
      play: leave,
    },
    {
      name: 'release by contender',
      when: ({ phase }) => phase === 'holding' || phase === 'lost',
      play: leave,
    },
    {
      name: 'long hold by contender',
      // A holder's watch can tell it something only if its node has gone, or still may.
      when: ({ phase, aged, seized }, { state }) =>
        phase === 'holding' && !aged && (state.faults > 0 || seized),
      play(contender, model, at) {
        contender.aged = true;
        model.tell(model.clientOf(at), { type: 'aged', id: model.idOf(at) });
      },
    },
    {
      name: 'downgrade by contender',
      when: ({ phase, shared }, model, at) =>
        phase === 'holding' &&
        !shared &&
        model.scenario.markers[at] === '__WRIT__' &&
        model.clientOf(at).link === 'up',
      play(contender, model, at) {
        contender.phase = 'downgrading';
        model
          .clientOf(at)
          .sent.push(['downgrade', at, `${at}.down-__READ__${contender.name.slice(-10)}`]);
      },
    },
  ],
);

const contendersOf = ({ scenario, state }: Model, at: number): Contender[] =>
  state.contenders.filter((_, id) => scenario.clients[id] === at);

const isBusy = ({ link, sent }: Client, model: Model, at: number): boolean =>
  link === 'up' &&
  (sent.length > 0 || contendersOf(model, at).some(({ phase }) => phase !== 'done'));

const CLIENTS = on<Client>(
  (state) => state.clients,
  [
    {
      name: 'next request of client',
      when: ({ sent }) => sent.length > 0,
      // Once the faults are used up, only its owner deletes a node, and a waiter only waits.
      independent({ sent }, model, at) {
        const [op, name] = sent[0]!;
        if (model.state.faults > 0 || (op !== 'watch' && op !== 'pause')) return false;
        const [own, other] = contendersOf(model, at);
        if (other || own?.phase !== 'waiting') return false;
        return (
          op === 'pause' || model.clientOf(parseInt(name as string)) === model.state.clients[at]
        );
      },
      play: (client, model) => model.serve(client),
    },
    ...(['tick', 'rest'] as const).map((until) => ({
      name: `end of a ${until} of client`,
      when: ({ pauses }: Client) => pauses.includes(until),
      play(client: Client, model: Model) {
        client.pauses = client.pauses.filter((each) => each !== until);
        model.tell(client, { type: 'resumed', until });
      },
    })),
    {
      name: 'reconnection of client',
      when: ({ link }) => link !== 'up',
      play: (client, model) => model.reconnect(client),
    },
    {
      name: 'cut of client',
      fault: true,
      when: isBusy,
      play: (client, model) => model.cut(client),
    },
    {
      name: 'lost session of client',
      fault: true,
      when: isBusy,
      play: (client, model) => model.abandon(client),
    },
    {
      name: 'low clock of client',
      fault: true,
      when: ({ link, stale }, model, at) =>
        link === 'up' && !stale && contendersOf(model, at).some(({ phase }) => phase === 'waiting'),
      play: (client) => void (client.stale = true),
    },
    {
      name: 'throttling of client',
      fault: true,
      when: ({ link, sent: [next] }) =>
        link === 'up' && !!next && next[0] !== 'pause' && next[0] !== 'downgrade',
      play: (client, model) => model.throttle(client),
    },
  ],
);

const SESSIONS = on<number>(
  (state) => state.lingering,
  [
    {
      name: 'expiry of lost session',
      when: () => true,
      play(session, model, at) {
        model.state.lingering.splice(at, 1);
        for (const client of model.state.clients) if (client.session === session) client.sent = [];
        model.remove((node) => node.session === session);
      },
    },
  ],
);

function seize(model: Model, nodes: readonly Node[]): void {
  for (const { name } of nodes) {
    const contender = model.state.contenders[parseInt(name)]!;
    contender.seized = contender.phase !== 'done';
  }
  model.remove((node) => nodes.includes(node));
}

const OPERATOR = on<Node>(
  (state) => state.nodes,
  [
    {
      name: 'deletion of node',
      fault: true,
      when: () => true,
      play: (node, model) => seize(model, [node]),
    },
    {
      name: 'deletion of the folder, from node',
      fault: true,
      when: (_node, _model, at) => at === 0,
      play(_, model) {
        Object.assign(model.state, { sequence: 0, folder: 0 });
        seize(model, model.state.nodes);
      },
    },
  ],
);

const BATCHES = on<Client>(
  (state) => state.clients,
  [
    {
      name: 'withdrawal of the last create of client',
      fault: true,
      when: ({ link, sent }, { scenario }) =>
        scenario.batches === true && link === 'up' && sent.some(isCreate),
      play(client, model) {
        const [[, id]] = client.sent.splice(client.sent.findLastIndex(isCreate), 1) as [Request];
        if (model.state.contenders[id as number]!.phase === 'waiting')
          model.tell(client, model.leave(id as number));
        model.refuse(client, id as number, 'again');
      },
    },
    {
      name: 'removal of the empty folder, by client',
      when: (_, { scenario, state }, at) =>
        scenario.batches === true && at === 0 && state.folder > 0 && state.nodes.length === 0,
      play: (_, { state }) => void Object.assign(state, { sequence: 0, folder: 0 }),
    },
  ],
);

export const MOVES: readonly Move[] = [
  ...BATCHES,
  ...CONTENDERS,
  ...CLIENTS,
  ...SESSIONS,
  ...OPERATOR,
];
