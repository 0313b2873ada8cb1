import type { Stage } from './stage';

/** A small tree that an operator keeps changing until the faults stop. */
export class Garden {
  readonly paths: string[];
  /** Resolves once no change is still to come. */
  readonly still: Promise<void>;

  constructor(
    stage: Stage,
    readonly root: string,
  ) {
    const { world } = stage;
    const { dice, tree, runtime } = world;
    const paths = (this.paths = ['', '/a', '/b', '/a/x', '/a/y'].map((name) => root + name));
    this.still = (async () => {
      for (let edits = 0; !world.calm;) {
        // Several at once, so that one change overtakes the read that another set off.
        for (let more = dice.span(4); more > 0; more--) {
          const path = tree.get(root) ? dice.pick(paths) : root;
          if (tree.get(path) && dice.oneIn(path === root ? 5 : 3)) tree.delete(path);
          else tree.put(path, `edit ${++edits}`);
        }
        await runtime.sleep(dice.span(world.sessionTimeout));
      }
      await runtime.sleep(20);
    })();
  }
}
