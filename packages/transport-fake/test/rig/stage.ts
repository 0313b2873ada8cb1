import { FakeZooKeeper } from '@zk-docent/transport-fake';
import { manualClock } from './clock';
import { dial } from './line';

/** Gives each test of a file a new fake on a manual clock, with one connection to it. */
export function stageEach(options = {}) {
  const stage = {};
  beforeEach(async () => {
    stage.clock = manualClock();
    stage.fake = new FakeZooKeeper({ runtime: stage.clock, ...options });
    stage.line = await dial(stage.fake).settled;
  });
  afterEach(() => stage.fake.close());
  return stage;
}

export const refusal = (code) => expect.objectContaining({ name: 'ZkError', code });
