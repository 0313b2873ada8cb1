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
 * Applies the server's rules here, since it answers a read of a bad path with `NO_NODE`.
 * `suffix` stands for what the server will append. @internal
 */
export function checkPath(path: string, operation?: string, suffix = ''): string {
  const problem = flaw(typeof path === 'string' && suffix && path ? path + suffix : path);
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
