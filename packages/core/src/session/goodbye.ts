import { outOfRoot } from '../paths';
import type { Runtime, Timer } from '../runtime';
import type { Link } from './link';

/** How long `close` waits for requests in flight and for the server's goodbye. */
const GRACE = 2000;
/** How many halves of that it may wait again, while last tasks are getting their answers. */
const MOST_EXTENSIONS = 8;

/** What a last task works with. @internal */
export interface Goodbye<Connection = Link> {
  readonly connection: Connection;
  /** The paths of the session's ephemeral nodes, as far as is known. */
  ephemerals(): string[];
  /** Says that the task has had an answer, and so is worth waiting for. */
  progressed(): void;
}

/** Work to do before the session ends, if it has any. It never rejects. @internal */
export type LastTask = (goodbye: Goodbye) => Promise<void> | undefined;

/** A test's clock may stand still, and its clean-up must end all the same. */
function atLatest(runtime: Runtime, delay: number, task: () => void): Timer {
  const cancel = (): void => timers.forEach((timer) => timer?.cancel());
  const fire = (): void => {
    cancel();
    task();
  };
  const timers = [runtime.after(delay, fire), runtime.reallyAfter?.(delay, fire)];
  return { cancel };
}

/** Ends a link's session in a bounded time, and then calls `done`. */
export function sayGoodbye(link: Link, tasks: readonly LastTask[], done: () => void): void {
  const { runtime, root } = link.settings;
  const end = (): void => link.end({ code: 'CLOSED' });
  let progress = false;
  let extensions = 0;
  let said = false;
  const say = (): void => {
    if (said || link.failure) return;
    said = true;
    // The server may close the socket before it has sent the replies that precede its goodbye.
    link.send({ op: 'ping' }, () => link.sendOwn({ op: 'closeSession' }, end));
  };
  const hurry = (): void => {
    const extended = progress && !said && extensions++ < MOST_EXTENSIONS;
    progress = false;
    if (extended) return void (timer = atLatest(runtime, GRACE / 2, hurry));
    say();
    // A backlog must not use up the time, or the session's nodes would stay until it expires.
    link.shed({ code: 'CLOSED' });
    // Nor must failing it, which for many thousands of calls can take longer than the rest.
    runtime.defer(() => {
      if (!link.failure) timer = atLatest(runtime, GRACE / 2, end);
    });
  };
  let timer = atLatest(runtime, GRACE / 2, hurry);
  link.closing = true;
  link.onEnd = () => {
    timer.cancel();
    done();
  };
  const goodbye: Goodbye = {
    connection: link,
    ephemerals: () =>
      [...link.session.ephemerals.paths].flatMap((path) => outOfRoot(root, path) ?? []),
    progressed: () => (progress = true),
  };
  const running = tasks.flatMap((task) => task(goodbye) ?? []);
  if (running.length === 0) say();
  else void Promise.all(running).then(say);
}
