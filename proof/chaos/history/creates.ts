import { eventsOf, type History, type Violation } from './events';

/**
 * Every plain create has a name of its own and nothing deletes its node, so the tree at the end
 * shows how often each was applied. One that ended unknown, or never ended, may have a node or none.
 */
export function checkCreates(history: History): Violation[] {
  const [end] = eventsOf(history, 'end');
  if (!end) return [];
  const nodes = new Map<string, string[]>();
  for (const path of end.items) {
    const item = path.replace(/\d{10}$/, '');
    nodes.set(item, [...(nodes.get(item) ?? []), path]);
  }
  return [
    ...[...nodes]
      .filter(([, paths]) => paths.length > 1)
      .map(([item, paths]) => `one create of ${item} made ${paths.join(' and ')}`),
    ...eventsOf(history, 'created')
      .filter(({ item, path }) => !nodes.get(item)?.includes(path))
      .map(({ path }) => `${path} was reported as created, and is not there`),
    ...eventsOf(history, 'not-created')
      .filter(({ item, outcome }) => outcome === 'failed' && nodes.has(item))
      .map(({ item, code }) => `the create of ${item} failed with ${code}, and was applied`),
  ].map((detail) => ({ check: 'creates', detail }));
}
