import { ZkError } from './errors';

// eslint-disable-next-line no-control-regex
const FORBIDDEN = /[\u0000-\u001f\u007f-\u009f\ud800-\uf8ff\ufff0-\uffff]/;
const BAD_SEGMENT = /\/\.{0,2}(?:\/|$)/;

function flaw(path: string): string | undefined {
  if (typeof path !== 'string') return 'a path must be a string';
  if (!path.startsWith('/')) return 'a path must start with /';
  const character = FORBIDDEN.exec(path)?.[0];
  if (character !== undefined) {
    const code = character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0');
    return `ZooKeeper forbids U+${code} in paths, as it does all control characters and emoji`;
  }
  if (path !== '/' && BAD_SEGMENT.test(path)) {
    return 'a path has no empty, . or .. segment, and no trailing slash';
  }
  return undefined;
}

/**
 * A server writes its snapshot by recursion, and one with a deeper tree overflows the JVM's default
 * stack and cannot start again.
 */
const MOST_LEVELS = 3000;
/** A server keeps each node's whole path, so the ancestors of one path grow with its square. */
const MOST_CHARACTERS = 2 ** 28;

function excess(path: string): string | undefined {
  if (path.length <= 2 * MOST_LEVELS) return undefined;
  let [levels, characters] = [0, 0];
  for (let at = 0; at >= 0; at = path.indexOf('/', at + 1)) {
    levels++;
    characters += at;
  }
  if (levels > MOST_LEVELS) {
    return `a node can be made ${MOST_LEVELS} levels deep at most, or the server could not restart`;
  }
  return characters > MOST_CHARACTERS
    ? "the paths of this node's ancestors would take over 256 MiB; use fewer or shorter names"
    : undefined;
}

/**
 * Applies the server's rules here, since it answers a read of a bad path with `NO_NODE`.
 * `suffix` stands for what the server will append. Only a `create` has its depth checked, so that
 * a tree which is too deep can still be read and deleted. @internal
 */
export function checkPath(path: string, operation?: string, suffix = ''): string {
  const whole = typeof path === 'string' && suffix && path ? path + suffix : path;
  const problem = flaw(whole) ?? (operation === 'create' ? excess(whole) : undefined);
  if (problem === undefined) return path;
  const got = typeof path === 'string' ? JSON.stringify(path.slice(0, 200)) : typeof path;
  const error = new ZkError('INVALID_PATH', { operation, detail: `${problem}; got ${got}` });
  throw typeof path === 'string' ? Object.assign(error, { path }) : error;
}

/** The parent of a path. The root is its own parent. @internal */
export function parentOf(path: string): string {
  return path.slice(0, path.lastIndexOf('/')) || '/';
}

/** The last segment of a path. @internal */
export function nameOf(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1);
}

/** The path of a child. @internal */
export function childOf(parent: string, name: string): string {
  return parent === '/' ? `/${name}` : `${parent}/${name}`;
}

/** Every ancestor of a path but the root, outermost first. @internal */
export function ancestorsOf(path: string): string[] {
  const ancestors: string[] = [];
  for (let at = path.indexOf('/', 1); at > 0; at = path.indexOf('/', at + 1)) {
    ancestors.push(path.slice(0, at));
  }
  return ancestors;
}

/** The server's path for a client's. `root` is the chroot and namespace, or empty. */
export function underRoot(root: string, path: string): string {
  return path === '/' && root ? root : root + path;
}

/** The client's path for a server's, or undefined if it lies outside `root`. */
export function outOfRoot(root: string, path: string): string | undefined {
  if (path === root) return '/';
  return path.startsWith(root) && path[root.length] === '/' ? path.slice(root.length) : undefined;
}
