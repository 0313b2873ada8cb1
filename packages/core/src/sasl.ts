import { refuse } from './arguments';
import { settingOptions } from './options';
import type { SaslOptions } from './transport';

type Given = Partial<Record<'mechanism' | 'user' | 'password' | 'service' | 'principal', unknown>>;

const FROM_ENVIRONMENT =
  'Kerberos takes the client from the ticket cache (kinit), or the keytab in KRB5_CLIENT_KTNAME';
const FOR_KERBEROS = "it goes with mechanism: 'GSSAPI'";

const digestOptions = settingOptions<Given>('sasl', ['mechanism', 'user', 'password'], {
  username: 'use user',
  service: FOR_KERBEROS,
  principal: FOR_KERBEROS,
  keytab: FOR_KERBEROS,
});
const kerberosOptions = settingOptions<Given>('sasl', ['mechanism', 'service', 'principal'], {
  serviceName: 'use service',
  serverPrincipal: 'use principal',
  user: FROM_ENVIRONMENT,
  username: FROM_ENVIRONMENT,
  password: FROM_ENVIRONMENT,
  keytab: FROM_ENVIRONMENT,
  ticketCache: FROM_ENVIRONMENT,
});

/** No value is shown: a password may have been put in the wrong place. */
function text(name: string, value: unknown): string {
  if (typeof value !== 'string' || value === '' || value.includes('\0')) {
    refuse(`sasl.${name} must be a string that is not empty and has no NUL character`);
  }
  return value;
}

function digest(given: Given): SaslOptions {
  const mechanism = 'DIGEST-MD5';
  const user = text('user', given.user);
  const password = text('password', given.password);
  // Neither `console.log` nor a JSON logger shows the password, whoever holds the object.
  const sasl: SaslOptions = {
    mechanism,
    user,
    get password() {
      return password;
    },
  };
  return Object.defineProperty(sasl, 'toJSON', { value: () => ({ mechanism, user }) });
}

function kerberos({ service, principal }: Given): SaslOptions {
  const mechanism = 'GSSAPI';
  if (principal !== undefined) {
    if (service !== undefined) refuse('sasl takes service or principal, not both');
    return { mechanism, principal: text('principal', principal) };
  }
  if (service === undefined) return { mechanism };
  if (/[/@]/.test(text('service', service))) {
    refuse('sasl.service is a name such as zookeeper; give a whole principal as sasl.principal');
  }
  return { mechanism, service: service as string };
}

/** Checks the option, and copies it so that later changes do not reach the next connection. */
export function checkSasl(sasl: SaslOptions): SaslOptions {
  if (sasl?.mechanism === 'DIGEST-MD5') return Object.freeze(digest(digestOptions(sasl)));
  if (sasl?.mechanism === 'GSSAPI') return Object.freeze(kerberos(kerberosOptions(sasl)));
  refuse(
    "sasl is { mechanism: 'DIGEST-MD5', user, password }, or { mechanism: 'GSSAPI' } for Kerberos",
  );
}
