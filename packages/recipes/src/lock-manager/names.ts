// The stored format, as docs/lock-manager.md gives it. Releases that differed here would not exclude each other.
import { createHash } from 'node:crypto';

// Not shared with the path check, which may follow the server's rules.
// eslint-disable-next-line no-control-regex
const ESCAPED = /[%/\u0000-\u001f\u007f-\u009f\ud800-\uf8ff\ufff0-\uffff]/g;
const ESCAPE = /%([0-9A-F]{4})/g;
const EMPTY = '%';

/** Every request repeats the folder's name, and one reply must hold all the names under the root. */
const LONGEST = 1024;
/** How much of a longer name is kept, for people to read. */
const KEPT = 64;
const DIGEST = /%~[0-9a-f]{64}$/;

function escape(unit: string): string {
  return `%${unit.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}`;
}

/** The name of the folder for a lock's name. */
export function folderFor(name: string): string {
  if (name === '') return EMPTY;
  if (name.length <= LONGEST) {
    const folder = name.replace(name === '.' || name === '..' ? /\./g : ESCAPED, escape);
    if (folder.length <= LONGEST) return folder;
  }
  // UTF-8 would turn all lone surrogates into one character.
  const digest = createHash('sha256').update(name, 'utf16le').digest('hex');
  return `${folderFor(name.slice(0, KEPT))}%~${digest}`;
}

/** The name that a folder stands for, if any. Of a long one it gives the start, and an ellipsis. */
export function nameFor(folder: string): string | undefined {
  if (folder === EMPTY) return '';
  const kept = folder.replace(DIGEST, '');
  const name = kept.replace(ESCAPE, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));
  if (folderFor(name) !== kept) return undefined;
  if (kept === folder) return name;
  return name.length === KEPT ? `${name}…` : undefined;
}
