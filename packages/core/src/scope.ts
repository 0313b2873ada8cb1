import { AsyncResource } from 'node:async_hooks';

/** The `AsyncLocalStorage` context of a call, kept for what the call causes later. @internal */
export type Scope = Pick<AsyncResource, 'runInAsyncScope'>;

/** The context of the code that is running. @internal */
export function currentScope(): Scope {
  return new AsyncResource('Docent', { requireManualDestroy: true });
}
