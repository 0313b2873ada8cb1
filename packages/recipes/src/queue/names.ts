/** What a node in a queue stands for. */
export type ContenderKind = 'exclusive' | 'shared' | 'candidate' | 'permit';

/** The text between a node's unique prefix and its sequence number: Curator's, then kazoo's. */
const MARKERS = {
  'lock-': 'exclusive',
  __WRIT__: 'exclusive',
  __READ__: 'shared',
  'latch-': 'candidate',
  'lease-': 'permit',
  __lock__: 'exclusive',
  __rlock__: 'shared',
} as const satisfies Record<string, ContenderKind>;

/** Whether a queue's nodes take turns, or are permits of which several may be out. */
export type Rule = 'turns' | 'permits';

export type Marker = keyof typeof MARKERS;

/** A contender's node, as far as its name tells. */
export interface Entry {
  readonly name: string;
  readonly marker: Marker;
  readonly kind: ContenderKind;
  /** Unsigned, so that numbers which have overflowed come last, as their nodes did. */
  readonly sequence: number;
}

const NAME = new RegExp(`(${Object.keys(MARKERS).join('|')})(\\d{10}|-\\d{9,10})$`);

/** A server's counter sticks here, so that nodes from this number on have no order. */
export const LAST_SEQUENCE = 2 ** 31 - 1;

/** The data by which Curator asks a holder to let go. */
export const REVOKE = Buffer.from('__REVOKE__');

export function parseName(name: string): Entry | undefined {
  const match = NAME.exec(name);
  if (!match) return undefined;
  const marker = match[1] as Marker;
  return { name, marker, kind: MARKERS[marker], sequence: Number(match[2]) >>> 0 };
}

/** The contenders among a node's children, in the order that they are served. */
export function inOrder(names: readonly string[], rule: Rule): Entry[] {
  const entries: Entry[] = [];
  for (const name of names) {
    const entry = parseName(name);
    if (entry && (entry.kind === 'permit') === (rule === 'permits')) entries.push(entry);
  }
  // A downgraded reader has its writer's number, and comes after it.
  const late = ({ kind }: Entry): number => Number(kind === 'shared');
  return entries.sort((a, b) => a.sequence - b.sequence || late(a) - late(b));
}

/** Whether the owner of such a node may put a reader in its place as it leaves. */
export function mayDowngrade({ marker }: Entry): boolean {
  return marker === '__WRIT__' || marker === '__lock__';
}

export function isKazoo(marker: Marker): boolean {
  return marker === '__lock__' || marker === '__rlock__';
}

/** What a node's name says. */
export interface Naming {
  readonly marker: Marker;
  /** For a permit: the number of permits, if all must agree on it, and its waiter's {@link tagOf}. */
  readonly max?: number;
  readonly tag?: string;
}

const STATED_MAX = /^_c_([0-9a-f]{8})-d0ce-8/;

/**
 * A node's name up to its sequence number. A permit states its semaphore's `max` in a version 8
 * UUID, where other Docent clients see it in a listing and Curator sees nothing unusual.
 */
export function namePrefix(random: string, { marker, max, tag }: Naming): string {
  const uuid = tag ? random.slice(0, -tag.length) + tag : random;
  if (isKazoo(marker)) return uuid.replaceAll('-', '') + marker;
  if (max === undefined) return `_c_${uuid}-${marker}`;
  return `_c_${max.toString(16).padStart(8, '0')}-d0ce-8${uuid.slice(15)}-${marker}`;
}

const TAG_FROM = '_c_'.length + 28;

/** A permit's name repeats the last eight digits of its gate's UUID, which tells whose it is. */
export function tagOf(name: string): string {
  return name.slice(TAG_FROM, TAG_FROM + 8);
}

/** The inverse of {@link namePrefix}: a name without its sequence number. */
export function prefixOf(name: string): string {
  return name.replace(NAME, '$1');
}

/** The `max` that a permit's name states, if it does. */
export function statedMax(name: string): number | undefined {
  const digits = STATED_MAX.exec(name)?.[1];
  return digits === undefined ? undefined : parseInt(digits, 16);
}
