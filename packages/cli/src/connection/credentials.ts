import type { ConnectOptions, Credential } from '@zk-docent/core';
import { savedText } from '@zk-docent/core/internal';
import { misuse } from '../failure';
import { fileOf, readText } from './files';
import type { GlobalOptions } from './options';
import { setting, variable } from './variables';

/** Who the command says that it is. */
export interface Login {
  credentials: Credential[];
  sasl?: ConnectOptions['sasl'];
}

const SASL_FORMS = 'sasl:DIGEST-MD5:user:password or sasl:GSSAPI';

/** Reads what follows `sasl:`. */
function parseSasl(text: string): Login['sasl'] {
  const [, user, password] = /^DIGEST-MD5:([^:]+):(.+)$/i.exec(text) ?? [];
  if (user && password) return { mechanism: 'DIGEST-MD5', user, password };
  const [kerberos, name] = /^GSSAPI(?::([^\s:]+))?$/i.exec(text) ?? [];
  if (!kerberos) return undefined;
  return {
    mechanism: 'GSSAPI',
    ...(name && { [/[/@]/.test(name) ? 'principal' : 'service']: name }),
  };
}

/** Reads one `scheme:secret` a line. No message quotes a line, since it may hold a password. */
function parseLogin(text: string, source: string): Login {
  const login: Login = { credentials: [] };
  for (const [index, raw] of savedText(text).split('\n').entries()) {
    const line = raw.trim();
    if (line === '' || line.startsWith('#')) continue;
    const place = `line ${index + 1} of ${source}`;
    // A server takes any digest, so a malformed one would only show later, as a refused request.
    const [, scheme, auth] = /^([\w-]+):(\S.*)$/.exec(line) ?? [];
    // eslint-disable-next-line no-control-regex
    if (!scheme || !auth || /[\x00-\x08]/.test(auth) || (scheme === 'digest' && !/.:/.test(auth))) {
      if (/\wLoginModule\b/.test(text)) misuse(`${source} is for Java's JAAS; write ${SASL_FORMS}`);
      misuse(`${place} is no credential; write digest:user:password, ${SASL_FORMS}`);
    }
    if (scheme.toLowerCase() !== 'sasl') login.credentials.push({ scheme, auth });
    else if (login.sasl) misuse(`${place} is a second SASL login; a session has only one`);
    else login.sasl = parseSasl(auth) ?? misuse(`${place} is no SASL login; write ${SASL_FORMS}`);
  }
  if (!hasIdentity(login)) misuse(`${source} has no credential; write digest:user:password`);
  return login;
}

export const hasIdentity = ({ credentials, sasl }: Login): boolean =>
  credentials.length > 0 || sasl !== undefined;

/** The login in the file that is named, or else in `ZK_AUTH`. */
export async function loginOf({ authFile }: GlobalOptions): Promise<Login> {
  const file = setting(authFile, '--auth-file', 'ZK_AUTH_FILE');
  if (file) {
    const { value, source } = file;
    return parseLogin(await readText(value, source), fileOf(source, value));
  }
  const text = variable('ZK_AUTH');
  return text ? parseLogin(text, 'ZK_AUTH') : { credentials: [] };
}
