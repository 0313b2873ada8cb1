import { outOfRoot, underRoot } from '../paths';
import type { Request, Results } from '../transport';

/** `request` with the server's paths in place of the client's. */
export function rooted(root: string, request: Request): Request {
  const under = <R extends { op: string; path: string; mode?: string }>(each: R): R => ({
    ...each,
    // A sequential create at `/` names a child of the root, not the root.
    path: each.mode?.endsWith('sequential') ? root + each.path : underRoot(root, each.path),
  });
  if (request.op === 'multi') return { op: 'multi', requests: request.requests.map(under) };
  return 'path' in request ? under(request) : request;
}

/** Turns the paths of new nodes in `result` into the client's. */
export function unroot(root: string, { op }: Request, result: unknown): void {
  if (op !== 'create' && op !== 'multi') return;
  for (const each of (op === 'multi' ? result : [result]) as Results['multi']) {
    if (each.path !== undefined) each.path = outOfRoot(root, each.path) ?? each.path;
  }
}
