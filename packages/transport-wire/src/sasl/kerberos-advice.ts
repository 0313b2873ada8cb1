import type { Failure } from '@zk-docent/core';

const GET_TICKET = 'run kinit, or set KRB5_CLIENT_KTNAME to the path of a keytab';
const UNKNOWN_SERVER = /Server .*not found in Kerberos database/i;

/** By the words of the Kerberos library, since the addon passes on no error number. */
const ADVICE: readonly [RegExp, string][] = [
  [
    UNKNOWN_SERVER,
    "the KDC does not know the server by that name; set sasl.service or sasl.principal to match the server's JAAS file",
  ],
  [
    /contact any KDC|find KDC|reach any KDC/i,
    'check that the KDC runs, and its address in krb5.conf',
  ],
  [/expired/i, `the ticket has expired; ${GET_TICKET}`],
  [/No .*credentials|credentials cache/i, `there is no ticket; ${GET_TICKET}`],
  [/clock skew/i, "set this machine's clock by the KDC's"],
];

/** `service@host`, as the library takes it, in the form that people know. */
export const principalOf = (name: string): string => name.replace('@', '/');

export const isUnknownServer = (error: Error): boolean => UNKNOWN_SERVER.test(error.message);

/** None is final: tickets are renewed, and a KDC comes back, while the client runs. */
export function kerberosFailure(names: readonly string[], error: Error): Failure {
  const reason = error.message.replace(/^Unspecified GSS failure\..*?: /, '');
  const advice =
    ADVICE.find(([words]) => words.test(reason))?.[1] ??
    'check krb5.conf and the ticket or keytab; KRB5_TRACE=<file> records each step';
  const server = names.map(principalOf).join(' or ');
  return { code: 'AUTH_FAILED', detail: `Kerberos failed for ${server} (${reason}): ${advice}` };
}
