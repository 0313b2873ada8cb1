import type { Credential } from '@zk-docent/core';
import { savedText } from '@zk-docent/core/internal';
import { misuse } from '../failure';
import { fileOf, readText } from './files';
import type { GlobalOptions } from './options';
import { setting, variable } from './variables';

/** Reads one `scheme:secret` a line. No message quotes a line, since it may hold a password. */
export function parseCredentials(text: string, source: string): Credential[] {
  const credentials: Credential[] = [];
  for (const [index, raw] of savedText(text).split('\n').entries()) {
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

/** The credentials in the file that is named, or else in `ZK_AUTH`. */
export async function credentialsOf({ authFile }: GlobalOptions): Promise<Credential[]> {
  const file = setting(authFile, '--auth-file', 'ZK_AUTH_FILE');
  if (file) {
    const { value, source } = file;
    return parseCredentials(await readText(value, source), fileOf(source, value));
  }
  const text = variable('ZK_AUTH');
  return text ? parseCredentials(text, 'ZK_AUTH') : [];
}
