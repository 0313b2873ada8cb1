import type { Credential } from '@zk-docent/core';
import { misuse } from '../failure';

/** Reads one `scheme:secret` a line. No message quotes a line, since it may hold a password. */
export function parseCredentials(text: string, source: string): Credential[] {
  const credentials: Credential[] = [];
  for (const [index, raw] of text.split(/\r\n|\r|\n/).entries()) {
    const line = raw.trim();
    if (line === '' || line.startsWith('#')) continue;
    // A server takes any digest, so a malformed one would only show later, as a refused request.
    const [, scheme, auth] = /^([\w-]+):(\S.*)$/.exec(line) ?? [];
    // eslint-disable-next-line no-control-regex
    if (!scheme || !auth || /[\x00-\x08]/.test(auth) || (scheme === 'digest' && !/.:/.test(auth))) {
      misuse(`line ${index + 1} of ${source} is no credential; write digest:user:password`);
    }
    credentials.push({ scheme, auth });
  }
  if (credentials.length === 0) misuse(`${source} has no credential; write digest:user:password`);
  return credentials;
}
