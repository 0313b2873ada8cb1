// For Docent's own packages. It can change in any release, and `zk-docent` has none of it.

// A client, beyond its public calls.
export { type Context, contextOf, Deadline } from './door/context';
export {
  type OrderedConnection,
  type Session,
  sessionAccess,
  type SessionAccess,
} from './door/session-access';
export type { Goodbye } from './session/goodbye';
export type { LinkFailure as RequestFailure, Made } from './session/link';
export type { Watch } from './watches/watches';

// Checks and small functions, which know of no client.
export {
  checkDuration,
  checkInteger,
  checkOptions,
  checkType,
  refuse,
  toBuffer,
} from './arguments';
export { checkSignal, onAbort, stoppedBy } from './calls/abort';
export { OPTIONS as CLIENT_OPTIONS } from './client-options';
export { EMPTY_GZIP_SIZE, MOST_INFLATED, NO_DATA, verbatim } from './compression';
export { parseConnectString } from './connect-string';
export { diagnostics } from './diagnostics';
export { failureError } from './errors';
export { callOptions, type OptionsReader, settingOptions, WRITES } from './options';
export { ancestorsOf, checkPath, childOf, nameOf, parentOf, underRoot } from './paths';
export { UNTIL_ANSWERED } from './retry';
export { checkSasl } from './sasl';
export { currentScope, type Scope } from './scope';
export { checkConnectKeys } from './settings';
export { garbledLine, isPlainlyPath, lineAt, LONGEST_TEXT, savedText, savedValue } from './text';
