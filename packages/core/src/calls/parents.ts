import { NO_DATA } from '../compression';
import { ancestorsOf, underRoot } from '../paths';
import type { Link, LinkFailure, Made } from '../session/link';

/** Room for the deepest path many times over. Those of calls that gave up must not pile up. */
const MOST_REMEMBERED = 50_000;

/** The server's paths that each link has seen to be missing. */
const missingOn = new WeakMap<Link, Set<string>>();

/**
 * Sends what makes the ancestors of `path`, without waiting. If more than its parent is missing,
 * the first call only finds that out, so call it for as long as a create behind it finds no parent.
 * `refused` hears of a failure that would explain why, and `made` of each new container. @internal
 */
export function sendParents(
  link: Link,
  path: string,
  mode: 'persistent' | 'container',
  refused: (failure: LinkFailure) => void,
  made?: (path: string, node: Made) => void,
): void {
  const { root, defaultAcl: acl } = link.settings;
  const missing = missingOn.get(link) ?? new Set<string>();
  missingOn.set(link, missing);
  if (missing.size > MOST_REMEMBERED) missing.clear();
  // A server checks permission before existence, so a refusal counts only if nothing below it is there.
  let refusal: LinkFailure | undefined;
  const ancestors = ancestorsOf(underRoot(root, path));
  for (const ancestor of ancestors) {
    const nearest = ancestor === ancestors.at(-1);
    // Creating a node that is there, such as the chroot, may be forbidden. With eager ACL checks
    // the refusal overtakes other replies, which makes the C client hang up.
    if (!nearest && !missing.has(ancestor)) {
      link.sendAbsolute({ op: 'exists', path: ancestor, watch: false }, (failure) => {
        if (failure?.code === 'NO_NODE') missing.add(ancestor);
        else if (!failure || failure.code === 'NO_AUTH') refusal = undefined;
        else refusal = failure;
      });
      continue;
    }
    // The chroot and the namespace must outlive what is made in them.
    const kind = ancestor.length <= root.length ? 'persistent' : mode;
    const request = { op: 'create', path: ancestor, data: NO_DATA, mode: kind, acl } as const;
    link.sendAbsolute(request, (failure, node) => {
      if (!failure && kind === 'container') made?.(ancestor.slice(root.length), node);
      // Also after a refusal: somebody else may make it, and this create would still be refused.
      missing.delete(ancestor);
      if (!failure || failure.code === 'NODE_EXISTS') refusal = undefined;
      else if (failure.code !== 'NO_NODE') refusal = failure;
      if (refusal && nearest) refused(refusal);
    });
  }
}
