import type { Results, WaitOptions } from '@zk-docent/core';
import { PersistentNode } from '@zk-docent/recipes';
import type { Order } from '../ensemble/job';
import type { Host } from '../world/host';
import type { Stage, Workload } from './stage';

const FOLDER = '/members';
const MODES = ['ephemeral', 'ephemeral-sequential', 'persistent', 'persistent-sequential'] as const;

/**
 * The unprotected nodes whose create landed after its client had searched for it. Nothing marks
 * such a node as that client's, so the manual says that it stays.
 */
function lateTwins({ world, kept }: Stage): Set<string> {
  const late = new Set<string>();
  const creates = new Map<Order, { host: Host; search: string; searched: boolean }>();
  world.onSend.add((host, request) => {
    const path = 'path' in request ? world.tree.relative(request.path) : '';
    for (const create of creates.values()) {
      create.searched ||= create.host === host && create.search === `${request.op} ${path}`;
    }
    if (request.op !== 'create' || !path.startsWith(`${FOLDER}/member`)) return;
    const search = request.mode.endsWith('sequential') ? `children ${FOLDER}` : `exists ${path}`;
    creates.set(request, { host, search, searched: false });
  });
  world.onCommit.push(({ job }, { result }) => {
    if (!result || !creates.get(job.order)?.searched || job.link?.clientOpen) return;
    const path = world.tree.relative((result as Results['create']).path);
    world.note('late twins', undefined, path);
    late.add(path);
    kept.add(path);
  });
  return late;
}

/** Each node is there once, with its latest data, for as long as it is kept, and then goes. */
export const persistentNodes: Workload = (stage) => {
  const { world } = stage;
  const { dice, tree } = world;
  const late = lateTwins(stage);
  let made = 0;
  stage.repeat(dice.between(2, 4), async (host) => {
    const name = `member${++made}-`;
    const mode = dice.pick(MODES);
    const options = { mode, data: 'data 0', protected: dice.oneIn(2) };
    const node = new PersistentNode(host.client, `${FOLDER}/${name}`, options);
    const copies = (): string[] =>
      tree
        .children(FOLDER)
        .map((child) => `${FOLDER}/${child}`)
        .filter((path) => path.includes(name) && (path === node.path || !late.has(path)));
    const misplaced = (): string | false => {
      if (host.closed) return false;
      const found = tree.get(node.path ?? FOLDER);
      const owner = mode.startsWith('ephemeral') ? host.client.sessionId : 0n;
      if (copies().length === 1 && found?.owner === owner && found.data.equals(node.data)) {
        return false;
      }
      return `${host.name}'s ${mode} ${name} is [${copies()}] with ${found?.data}, not ${node.data}`;
    };
    node.on('created', (path) => {
      world.note('persistent nodes made', host, path);
      // Twins cannot be told apart. If it took the late one for its own, the other stays instead.
      const twin = late.delete(path) && copies().find((other) => other !== path);
      if (!twin) return;
      late.add(twin);
      stage.kept.add(twin);
    });
    stage.residue++;

    const started = await stage.call(host, `keep ${name}`, (limits) => node.start(limits));
    for (let round = 1; started.ok && !world.calm && !dice.oneIn(4); round++) {
      await stage.pause(host);
      const set = (limits: WaitOptions): Promise<void> => node.setData(`data ${round}`, limits);
      if (dice.oneIn(2)) await stage.call(host, `setData ${name}`, set);
    }
    if (started.ok && (world.calm || dice.oneIn(2))) {
      await world.until(() => world.calm);
      await stage.eventually('a persistent node is in place', misplaced);
    }
    await node.close();
    const left = (): string | false =>
      !host.closed &&
      copies().some((path) => !late.has(path)) &&
      `${host.name} left its ${mode} ${copies()}`;
    stage.props.push({ [Symbol.asyncDispose]: () => stage.eventually('no node left', left) });
  });
};
