import { isatty } from 'node:tty';
import { note } from './output';

/** A wait that is over sooner needs no explanation. */
const PATIENCE = 1000;

/**
 * Tells a person what the command is waiting for, once the wait has lasted, until the function
 * that it gives is called. `describe` is asked again if it has nothing to say yet. Logs and cron
 * mail get nothing.
 */
export function explainWait(
  describe: () => string | undefined | Promise<string | undefined>,
): () => void {
  // Not `process.stderr`, which would make a pipe non-blocking for a command that is run later.
  if (!isatty(2)) return () => undefined;
  let over = false;
  const tell = async (): Promise<void> => {
    const what = await describe();
    if (over) return;
    if (what) note(`waiting for ${what}`);
    else timer.refresh();
  };
  // Whatever fails here fails the wait itself too, which reports it.
  const timer = setTimeout(() => void tell().catch(() => undefined), PATIENCE);
  return () => {
    over = true;
    clearTimeout(timer);
  };
}
