import { types } from 'node:util';
import { checkOptions, refuse } from './arguments';
import { bare, HOMES, meantBy } from './option-names';

/**
 * Checks the keys of a call's options and gives them back, or an empty object for none. The values
 * are the caller's to check. `name` replaces the reader's own in messages. @internal
 */
export type OptionsReader<T> = (options: T | undefined, name?: string) => T;

/** Keys that a call must never ignore, each with what to do instead. @internal */
export type Instead = Readonly<Record<string, string>>;

type Given = Readonly<Record<string, unknown>>;

interface Rules {
  /** The keys that have an effect. */
  used: readonly string[];
  /** Those, and the keys that are let through in silence. */
  known: ReadonlySet<string>;
  instead: Instead;
}

const NONE = Object.freeze({});
const SHARED = ['timeout', 'signal', 'retry'];
/** Bounds the memory and the noise of a program that passes ever new keys. */
const MOST_WARNINGS = 64;
const MOST_LISTED = 16;

/** What has been warned of. One call's options may pass more than one reader. */
const told = new Set<string>();

const homeOf = (key: string): string => HOMES.get(key) ?? '';

/** For calls that write: going on without these would leave nodes open, or a write unfenced. @internal */
export const WRITES: { readonly acl: string; readonly fence: string } = {
  acl: homeOf('acl'),
  fence: homeOf('fence'),
};

/** What was passed in place of options, if it is something else. */
function impostor(given: Given, { known }: Rules): string | undefined {
  if (Array.isArray(given)) return 'an array';
  if (typeof given.aborted === 'boolean' && given.signal === undefined) {
    if (typeof given.addEventListener === 'function') return 'a signal; write { signal }';
  }
  if (typeof given.then === 'function') return 'a promise; await it';
  if (typeof given.delay === 'function' && Array.isArray(given.codes) && !known.has('codes')) {
    return 'a retry policy; write { retry }';
  }
  if (typeof given.held === 'boolean' && known.has('fence')) return 'a lease; write { fence }';
  if (given.constructor === Object) return undefined;
  if (ArrayBuffer.isView(given)) return 'bytes';
  if (Symbol.iterator in given) return 'a collection';
  return types.isDate(given) ? 'a date; write { timeout } in milliseconds' : undefined;
}

/** Whether the value asks for what happens anyway, as `ephemeral: false` does. */
function asksNothing(key: string, value: unknown): boolean {
  return value === null || value === (key === 'blocking' || key === 'wait');
}

/**
 * Whether the object can only have been meant for this call. One that holds anything else may also
 * serve the call where its keys belong, as `{ id, timeout }` serves a lock and its `acquire`.
 */
function isAllMisplaced(given: Given, { known }: Rules): boolean {
  const keys = Object.keys(given);
  if (SHARED.every((key) => keys.includes(key))) return false;
  return keys.every((key) => !known.has(key) && HOMES.has(key));
}

/** What to say of an unknown key, and whether ignoring it would plainly go against its author. */
function judge(key: string, given: Given, rules: Rules): { advice?: string; wrong: boolean } {
  const asks = !asksNothing(key, given[key]);
  const meant = meantBy(key, rules.used);
  const other = Object.keys(rules.instead).find((name) => {
    return bare(name) === bare(key) || (meant === undefined && meantBy(key, [name]) !== undefined);
  });
  if (other !== undefined) return { advice: rules.instead[other], wrong: asks };
  if (meant !== undefined) {
    return { advice: `use ${meant}`, wrong: asks && given[meant] === undefined };
  }
  const advice = HOMES.get(key);
  return { advice, wrong: asks && advice !== undefined && isAllMisplaced(given, rules) };
}

function reader<T>(call: string, rules: Rules): OptionsReader<T> {
  const { known, used } = rules;
  const takes = `it takes ${used.join(', ') || 'none'}`;
  /** The keys that were warned of, and whether each is foreign, and so needs no second look. */
  const warned = new Map<string, boolean>();

  function unknown(key: string, given: Given, name: string): void {
    const { advice, wrong } = judge(key, given, rules);
    const problem = `${name} has no option ${JSON.stringify(key.slice(0, 60))}`;
    const remedy = advice ?? (used.length > MOST_LISTED ? 'check its spelling' : takes);
    if (wrong) refuse(`${problem}; ${remedy}`);
    if (warned.has(key) || warned.size >= MOST_WARNINGS) return;
    warned.set(key, advice === undefined);
    if (told.has(problem)) return;
    told.add(problem);
    process.emitWarning(`${problem}, and ignores it; ${remedy}`, {
      type: 'DocentWarning',
      code: 'DOCENT_UNKNOWN_OPTION',
    });
  }

  return (options, name = call) => {
    if (options === undefined) return NONE as T;
    const given = checkOptions(options as Given);
    const other = impostor(given, rules);
    if (other !== undefined) refuse(`${name} takes an object of options, not ${other}`);
    // Unlike Object.keys, this loop allocates nothing.
    for (const key in given) {
      if (known.has(key) || warned.get(key) === true || given[key] === undefined) continue;
      // The methods of an AbortController, which serves as `{ signal }`, are enumerable.
      if (Object.hasOwn(given, key) || typeof given[key] !== 'function') unknown(key, given, name);
    }
    return options;
  };
}

/**
 * The reader for a call that takes `timeout`, `signal` and `keys`. It lets `retry` through, so that
 * one object serves every call. Make it once, and use it where the user's options come in.
 *
 * A key that is plainly misspelt, borrowed or misplaced is `BAD_ARGUMENTS`. Any other unknown key
 * warns once, since programs pass wider objects. @internal
 */
export function callOptions<T extends object>(
  name: string,
  keys: readonly (keyof T & string)[] = [],
  instead: Instead = NONE,
): OptionsReader<T> {
  const used = [...new Set([...keys, 'timeout', 'signal'])];
  return reader(name, { used, known: new Set([...used, ...SHARED]), instead });
}

/** Like {@link callOptions}, for what takes `keys` alone: a constructor, or settings. @internal */
export function settingOptions<T extends object>(
  name: string,
  keys: readonly (keyof T & string)[],
  instead: Instead = NONE,
): OptionsReader<T> {
  return reader(name, { used: keys, known: new Set(keys), instead });
}
