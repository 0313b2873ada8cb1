import type { WaitOptions } from '@zk-docent/core';
import { PersistentNode } from '@zk-docent/recipes';
import type { Workload } from './stage';

const FOLDER = '/members';
const MODES = ['ephemeral', 'ephemeral-sequential', 'persistent', 'persistent-sequential'] as const;

/** Each node is there once, with its latest data, for as long as it is kept, and then goes. */
export const persistentNodes: Workload = (stage) => {
  const { world } = stage;
  const { dice, tree } = world;
  let made = 0;
  stage.repeat(dice.between(2, 4), async (host) => {
    const name = `member${++made}-`;
    const mode = dice.pick(MODES);
    const options = { mode, data: 'data 0', protected: dice.oneIn(2) };
    const node = new PersistentNode(host.client, `${FOLDER}/${name}`, options);
    const copies = (): string[] => tree.children(FOLDER).filter((child) => child.includes(name));
    const misplaced = (): string | false => {
      if (host.closed) return false;
      const found = tree.get(node.path ?? FOLDER);
      const owner = mode.startsWith('ephemeral') ? host.client.sessionId : 0n;
      if (copies().length === 1 && found?.owner === owner && found.data.equals(node.data)) {
        return false;
      }
      return `${host.name}'s ${mode} ${name} is [${copies()}] with ${found?.data}, not ${node.data}`;
    };
    node.on('created', (path) => world.note('persistent nodes made', host, path));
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
      !host.closed && copies().length > 0 && `${host.name} left its ${mode} ${copies()}`;
    stage.props.push({ [Symbol.asyncDispose]: () => stage.eventually('no node left', left) });
  });
};
