import type { Core } from '../core';
import { WHO_AM_I } from '../session/features';
import type { Identity } from '../transport';
import { Call, type CallOptions } from './call';

/** Asks the server which identities it has accepted for this connection. @internal */
export async function whoAmI(core: Core, options: CallOptions): Promise<Identity[]> {
  const call = new Call(core, 'whoAmI', undefined, options);
  const identities: unknown = await call.run((link) => call.send(link, WHO_AM_I));
  return identities as Identity[];
}
