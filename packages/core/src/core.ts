import { refuse } from './arguments';
import { Sweeper } from './calls/sweeper';
import { Closing } from './closing';
import type { Log } from './log';
import type { Runtime } from './runtime';
import { Connector } from './session/connector';
import { EnsembleFollower } from './session/ensemble';
import type { Settings } from './settings';
import type { Capabilities } from './transport';
import { Watches } from './watches/watches';

/** The parts of one client. @internal */
export class Core {
  readonly runtime: Runtime;
  readonly log: Log;
  readonly capabilities: Capabilities;
  readonly connector: Connector;
  readonly closing: Closing;
  readonly watches: Watches;
  readonly sweeper: Sweeper;

  constructor(readonly settings: Settings) {
    this.runtime = settings.runtime;
    this.log = settings.log;
    this.capabilities = settings.transport.capabilities;
    this.connector = new Connector(settings);
    this.closing = new Closing(settings, this.connector);
    this.watches = new Watches(settings, this.connector);
    this.sweeper = new Sweeper(settings, this.connector);
    if (settings.followEnsemble) {
      new EnsembleFollower(settings, this.connector, this.watches).start();
    }
  }
}

export const cores = new WeakMap<object, Core>();

/** The parts of `client`. Throws `BAD_ARGUMENTS` if it is no client. @internal */
export function coreOf(client: object): Core {
  return (
    cores.get(client) ?? refuse('the first argument must be a client; await connect() for one')
  );
}
