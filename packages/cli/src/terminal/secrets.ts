const MASK = '***';

/** The forms in which people type a secret. The first group leads up to it, and the second is it. */
const FORMS = [
  // A credential.
  /(\b(?:digest|sasl|basic):(?:[^:]*:)?)([^]+)/i,
  // A password before a host.
  /^((?:[^:]*:\/\/)?[^:]*:|[^]*?[,;](?:[^:,;]*:\/\/)?[^:,;]*:)([^]+)(?=@)/,
  // A setting or a variable.
  /((?:pass(?:word|wd|phrase)?|pwd?|secret|token|auth|credentials?|key)=)([^]+)/i,
  // A key, given in place of its file.
  /(PRIVATE KEY-----)([^]+)/,
];

/** As it stands between the quotes of a message. */
const quoted = (text: string): string => JSON.stringify(text).slice(1, -1);

/** Hides whatever `message` repeats of the secrets in `typed`, the words and variables of a command. */
export function maskSecrets(message: string, typed: readonly string[]): string {
  let masked = message;
  // A path may have any of the forms, and is what a message is there to name.
  for (const word of typed.filter((each) => !each.startsWith('/'))) {
    for (const form of FORMS) {
      const [, lead = '', secret] = form.exec(word) ?? [];
      if (secret === undefined) continue;
      // With the end of its lead, so that a short password does not blot out the rest of the message.
      const before = lead.slice(-2);
      for (const text of [before + secret, quoted(before + secret)]) {
        masked = masked.replaceAll(text, () => before + MASK);
      }
      // A parser quotes only the piece that it stumbled on, which a comma or a slash may have cut off.
      const pieces = secret.split(/[^\p{L}\p{N}]+/u).filter(Boolean);
      masked = masked.replace(/(?<=(?:^|\s)")(?:[^"\\]|\\.)+(?=")|(?<=\s)\/\S+/g, (span) => {
        const telling = quoted(word).includes(span) && pieces.some((one) => span.includes(one));
        return telling ? MASK : span;
      });
    }
  }
  return masked;
}
