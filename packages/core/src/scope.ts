import { AsyncResource } from 'node:async_hooks';

/** The `AsyncLocalStorage` context of a call, kept for what the call causes later. @internal */
export type Scope = Pick<AsyncResource, 'runInAsyncScope'>;

class CallScope extends AsyncResource {
  /** Tells tools that look for open handles, as Jest does, that it keeps no process alive. */
  hasRef(): boolean {
    return false;
  }
}

/** The context of the code that is running. @internal */
export function currentScope(): Scope {
  return new CallScope('Docent');
}
