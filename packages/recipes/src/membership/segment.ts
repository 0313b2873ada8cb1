import { checkPath, checkType, childOf, refuse } from '@zk-docent/core/internal';

/** The path of the child that an id or a service name stands for. */
export function childNamed(parent: string, what: string, name: string): string {
  if (checkType(what, name, 'string') === '' || name.includes('/')) {
    refuse(`${what} names a node, so it must not be empty or contain /`);
  }
  return checkPath(childOf(parent, name));
}
