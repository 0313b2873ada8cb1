// The stored format, as docs/path-store.md gives it. Data in users' ensembles depends on all of it.
import { checkType, refuse } from '@zk-docent/core/internal';

/** The child of a key's folder that holds its value. It is no escape, so no segment has this name. */
export const VALUE = '%value';

// Spelled out here and not shared with the path check, which may follow the server's rules.
// eslint-disable-next-line no-control-regex
const ESCAPED = /[%\u0000-\u001f\u007f-\u009f\ud800-\uf8ff\ufff0-\uffff]/g;

function escape(unit: string): string {
  return `%${unit.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}`;
}

/** The name of a segment's folder. */
export function encodeSegment(segment: string): string {
  return segment.replace(segment === '.' || segment === '..' ? /\./g : ESCAPED, escape);
}

/** The segment that a folder stands for, or undefined if no segment has that name. */
export function decodeName(name: string): string | undefined {
  const segment = name.replace(/%([0-9A-F]{4})/g, (_escape, hex: string) =>
    String.fromCharCode(parseInt(hex, 16)),
  );
  return encodeSegment(segment) === name ? segment : undefined;
}

/** The path of a key's folder, relative to the root. */
export function encodeKey(key: string): string {
  const segments = checkType('key', key, 'string').split('/');
  if (segments.includes('')) {
    const got = JSON.stringify(key.slice(0, 200));
    refuse(`a key is one or more names with a single / between them, such as a/b/c; got ${got}`);
  }
  return segments.map(encodeSegment).join('/');
}
