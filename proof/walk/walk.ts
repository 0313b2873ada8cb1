import { checkEnd } from './checks';
import { Fingerprint } from './fingerprint';
import { Machines } from './machines';
import { Model } from './model';
import { type Move, MOVES } from './moves';
import { copyOf, NEWCOMER, type Scenario, type State } from './state';
import { Visited } from './visited';

function start({ markers, clients, max, batches, faults }: Scenario, machines: Machines): State {
  const rule = max === undefined ? 'turns' : 'permits';
  return {
    ...{
      nodes: [],
      sequence: 0,
      folder: batches ? 0 : 1,
      pzxid: 0,
      zxid: 1,
      lingering: [],
      tokens: [0, 0],
      faults,
    },
    clients: [...new Set(clients)].map((session) => ({
      ...{
        machine: machines.start(rule, BigInt(session), batches ? 0 : undefined),
        session,
        link: 'up',
        stale: false,
        owed: false,
      },
      ...{ sent: [], pauses: [], watches: [], asked: [], sweeps: [] },
    })),
    contenders: markers.map((marker) => ({ ...NEWCOMER, shared: marker === '__READ__' })),
  };
}

type Choice = [move: Move, subject: number];

function choicesIn(model: Model): Choice[] {
  const choices: Choice[] = [];
  for (const move of MOVES) {
    if (move.fault && model.state.faults === 0) continue;
    const subjects = move.subjects(model.state);
    for (let at = 0; at < subjects.length; at++) {
      if (!move.when(subjects[at], model, at)) continue;
      if (move.independent?.(subjects[at], model, at)) return [[move, at]];
      choices.push([move, at]);
    }
  }
  return choices;
}

/** How to walk, other than the quickest way. */
export interface Manner {
  /** Tells apart states that differ only in how far their counters have got. */
  exact?: boolean;
  /** Is given each new state's usual fingerprint. */
  met?: (fingerprint: Fingerprint) => void;
}

/** Visits every state that a scenario can reach, and gives their number. Throws with the way to a bad one. */
export function walk(scenario: Scenario, { exact = false, met }: Manner = {}): number {
  const machines = new Machines();
  const visited = new Visited();
  const fingerprint = new Fingerprint(machines.marksOf, scenario.batches === true);
  const way: Choice[] = [];

  function visit(model: Model): void {
    const finish = visited.enter(fingerprint.take(model.state, exact));
    if (finish === 'open') throw new Error('nothing spins');
    if (finish === 'finished') return;
    met?.(fingerprint.take(model.state, false));
    const choices = choicesIn(model);
    if (choices.every(([move]) => move.fault)) checkEnd(model);
    for (const choice of choices) {
      const [move, at] = choice;
      const next = new Model(scenario, machines, copyOf(model.state));
      way.push(choice);
      if (move.fault) next.state.faults--;
      move.play(move.subjects(next.state)[at], next, at);
      visit(next);
      way.pop();
    }
    finish();
  }

  try {
    visit(new Model(scenario, machines, start(scenario, machines)));
  } catch (cause) {
    const steps = way.map(([{ name }, at]) => `\n  ${name} ${at}`);
    throw new Error(`${(cause as Error).message}, after:${steps.join('')}`, { cause });
  }
  return visited.size;
}
