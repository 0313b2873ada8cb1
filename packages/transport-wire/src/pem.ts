import { savedText, savedValue } from '@zk-docent/core/internal';

const JOINED = /(-----END [A-Z0-9 ]+-----)[ \t]*(?=-----BEGIN )/g;
/** From the start of a line, so that a block which was commented out stays so. */
const BLOCK = /^-----BEGIN ([A-Z0-9 ]+)-----([A-Za-z0-9+/=\s]*)-----END \1-----/gm;

/**
 * PEM as OpenSSL wants it, from PEM as editors, variables and YAML leave it: in UTF-16, indented,
 * on one line, or joined to the next file. Of several authorities, OpenSSL drops in silence those
 * from the first that it cannot read.
 */
export function normalPem(saved: Uint8Array | string): string {
  // eslint-disable-next-line no-control-regex
  const ascii = savedText(saved).replace(/[\u0000\ufffd\ufeff]/g, '');
  const text = savedValue(ascii);
  const lines = text.includes('\n') ? text.split(/\n/) : text.split(/(?:\\r)?\\n/);
  const trimmed = lines.map((line) => line.trim()).join('\n');
  return `${trimmed}\n`.replace(JOINED, '$1\n').replace(BLOCK, (_, name: string, body: string) => {
    const wrapped = body.replace(/\s/g, '').replace(/.{1,64}/g, '$&\n');
    return `-----BEGIN ${name}-----\n${wrapped}-----END ${name}-----`;
  });
}
