import type { Failure } from '@zk-docent/core';

/** How far a connection had come when its socket ended. */
export type Stage = 'dialling' | 'securing' | 'handshake' | 'login' | 'open';

/** What is known about a socket that ended. */
export interface Ending {
  stage: Stage;
  secure: boolean;
  midFrame: boolean;
  /** Absent if the peer closed in good order. */
  error?: NodeJS.ErrnoException & { reason?: string };
}

const HANG_UPS = new Set<string | undefined>(['ECONNRESET', 'EPIPE']);
const NOT_TLS = /WRONG_VERSION_NUMBER|PACKET_LENGTH_TOO_LONG|UNKNOWN_PROTOCOL/;
const PLAIN_PORT = "check that this is the server's secureClientPort, or leave out the tls option";
const NOT_SERVING =
  "it may have no quorum, be behind this client's last zxid, or be at maxClientCnxns";

/** Turns the end of a socket into a failure that names the likely cause. */
export function diagnose({ stage, secure, midFrame, error }: Ending): Failure {
  if (midFrame && !error) {
    return { code: 'PROTOCOL_ERROR', detail: 'the connection closed in the middle of a frame' };
  }
  if (stage === 'securing' && NOT_TLS.test(error?.code ?? '')) {
    const detail = `the port does not speak TLS; ${PLAIN_PORT}`;
    return { code: 'PROTOCOL_ERROR', detail, cause: error };
  }
  return { code: 'CONNECTION_LOSS', detail: explain(stage, secure, error), cause: error };
}

function explain(stage: Stage, secure: boolean, error: Ending['error']): string {
  // OpenSSL's `message` is a line of its error stack; `reason` is the part for people.
  const reason = error?.reason ?? error?.message ?? 'closed';
  if (stage === 'dialling')
    return `could not connect (${reason}); check the address and the server`;
  if (stage === 'open') {
    return error ? `the connection failed (${reason})` : 'the server closed the connection';
  }
  if (stage === 'login')
    return `the connection ended during the SASL login (${reason}); see the server's log`;
  if (error?.code === 'UNABLE_TO_GET_ISSUER_CERT') {
    return `the server's certificate was refused (${reason}); add the root to tls.ca, or trust an intermediate there with tls.allowPartialTrustChain`;
  }
  if (error && !HANG_UPS.has(error.code)) {
    if (!secure) return `the connection failed during the handshake (${reason})`;
    return error.code?.startsWith('ERR_SSL_')
      ? `the TLS handshake failed (${reason}); check tls.cert and tls.key if the server wants a client certificate, and the TLS versions`
      : `the server's certificate was refused (${reason}); check tls.ca, and that the certificate names the host`;
  }
  // A server gives no reason when it hangs up, so the likely ones are all there is to tell.
  if (stage === 'securing') {
    return `the server hung up during the TLS handshake, as a port without TLS does; ${PLAIN_PORT}`;
  }
  const mismatch = secure
    ? 'it may have refused the client certificate (tls.cert and tls.key)'
    : 'the port may expect TLS (use wireTransport({ tls }))';
  return `the server hung up without answering the handshake: ${NOT_SERVING}, or ${mismatch}`;
}
