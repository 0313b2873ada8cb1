import { refuse } from './arguments';
import { Sweeper } from './calls/sweeper';
import type { Log } from './log';
import type { Runtime } from './runtime';
import { Uplink } from './session/uplink';
import type { Settings } from './settings';
import type { Capabilities } from './transport';
import { Watches } from './watches/watches';

/**
 * The parts of one client. Recipes use them where order matters: answers and events reach their
 * callbacks exactly as the server sent them, which promises do not keep to. @internal
 */
export class Kit {
  readonly runtime: Runtime;
  readonly log: Log;
  readonly capabilities: Capabilities;
  readonly uplink: Uplink;
  readonly watches: Watches;
  readonly sweeper: Sweeper;

  constructor(readonly settings: Settings) {
    this.runtime = settings.runtime;
    this.log = settings.log;
    this.capabilities = settings.transport.capabilities;
    this.uplink = new Uplink(settings);
    this.watches = new Watches(settings, this.uplink);
    this.sweeper = new Sweeper(settings, this.uplink);
  }
}

export const kits = new WeakMap<object, Kit>();

/** The parts of `client`. Throws `BAD_ARGUMENTS` if it is no client. @internal */
export function kitOf(client: object): Kit {
  return kits.get(client) ?? refuse('the first argument must be a client; await connect() for one');
}
