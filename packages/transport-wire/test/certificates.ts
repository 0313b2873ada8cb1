import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';

/** Makes a key and a certificate in `folder`. Without an `issuer` it is a root. */
export function certificate(
  folder,
  name,
  { issuer = undefined, names = `DNS:${name}`, authority = false } = {},
) {
  const files = { cert: join(folder, `${name}.pem`), key: join(folder, `${name}.key`) };
  const signing = issuer
    ? [
        '-CA',
        issuer.files.cert,
        '-CAkey',
        issuer.files.key,
        '-addext',
        `basicConstraints=CA:${authority}`,
      ]
    : [];
  const request = 'req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -days 2'.split(' ');
  const subject = ['-subj', `/CN=${name}`, '-addext', `subjectAltName=${names}`];
  execFileSync(
    'openssl',
    [...request, ...subject, ...signing, '-keyout', files.key, '-out', files.cert],
    { stdio: 'pipe' },
  );
  return { files, cert: readFileSync(files.cert), key: readFileSync(files.key) };
}
