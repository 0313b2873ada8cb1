import { parseName } from '../../packages/recipes/src/queue/names';
import type { Model } from './model';

function check(holds: boolean, rule: string): void {
  if (!holds) throw new Error(rule);
}

/** What must be true whenever the queue grants. */
export function checkGrant(model: Model, id: number, name: string, token: number): void {
  const { nodes, contenders, tokens } = model.state;
  const { max = 1 } = model.scenario;
  const { shared } = contenders[id]!;
  const client = model.clientOf(id);
  const at = nodes.findIndex((node) => node.name === name && node.session === client.session);
  check(at >= 0, 'a holder has its node, in its own session');

  const rivals = contenders.filter(
    (other) =>
      (other.phase === 'holding' || other.phase === 'downgrading') &&
      !(shared && other.shared) &&
      // Whoever deletes a holder's node lets the next one in before the holder has heard.
      nodes.some((node) => node.name === other.name),
  );
  check(rivals.length < max, 'exclusion');

  const ahead = nodes
    .slice(0, at)
    .filter((node) => !shared || parseName(node.name)!.kind !== 'shared');
  const passed = contenders
    .slice(0, id)
    .filter(
      (other, its) => other.phase === 'waiting' && !other.seized && model.clientOf(its) === client,
    );
  // A read node that came after its write node had gone is about to be withdrawn, and blocks nobody.
  const stillborn = (node: { name: string }): boolean =>
    node.name.includes('.down') && !contenders.some((other) => other.name === node.name);
  check(ahead.filter((node) => !stillborn(node)).length < max && passed.length === 0, 'order');

  check(max > 1 || token > tokens[shared ? 1 : 0], 'tokens rise');
  tokens[0] = Math.max(tokens[0], token);
  if (!shared) tokens[1] = token;
}

/** What must be true when nothing more can happen, short of another fault. */
export function checkEnd({ state, machines }: Model): void {
  check(
    state.contenders.every(({ phase }) => phase === 'done'),
    'no stuck waiter',
  );
  check(state.nodes.length === 0, 'no orphan');
  for (const { machine, watches } of state.clients) {
    check(machines.isIdle(machine) && watches.length === 0, 'nothing left in the client');
  }
}
