import { checkPath, refuse } from '@zk-docent/core/internal';

/** The segments of a glob pattern. */
export function segmentsOf(pattern: string): string[] {
  if (checkPath(pattern, 'glob').includes('**')) {
    refuse('a pattern has no **, since * never crosses a slash; use walk to reach any depth');
  }
  return pattern === '/' ? [] : pattern.slice(1).split('/');
}

/** Tells whether a name fits `segment`, in which each `*` stands for any text, or none. */
export function matcherOf(segment: string): (name: string) => boolean {
  const [first = '', ...middle] = segment.split('*');
  const last = middle.pop();
  if (last === undefined) return (name) => name === segment;
  return (name) => {
    if (!name.startsWith(first)) return false;
    let at = first.length;
    for (const part of middle) {
      at = name.indexOf(part, at);
      if (at < 0) return false;
      at += part.length;
    }
    return name.length - last.length >= at && name.endsWith(last);
  };
}
