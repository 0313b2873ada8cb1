import { ZkError } from '@zk-docent/core';
import { refuse } from '@zk-docent/core/internal';

/** `DYNAMIC` and `DYNAMIC_SEQUENTIAL` nodes are ephemeral; the others outlive the client. */
export type ServiceType = 'DYNAMIC' | 'DYNAMIC_SEQUENTIAL' | 'STATIC' | 'PERMANENT';

/** Curator's `ServiceInstance`. */
export interface ServiceInstance {
  name: string;
  id: string;
  address: string | null;
  port: number | null;
  sslPort: number | null;
  /** JSON, exactly as stored: Java's type tags are neither added nor removed. */
  payload: unknown;
  registrationTimeUTC: number;
  serviceType: ServiceType;
  uriSpec: { parts: { value: string; variable: boolean }[] } | null;
  /** A disabled instance is listed, but never picked. */
  enabled: boolean;
  /** The record's other fields. Pass this object on, and unchanged values keep their exact text. */
  extra: Record<string, unknown>;
}

/** An instance to register. The id defaults to a random UUID, and the time to now. */
export type ServiceRegistration = Pick<ServiceInstance, 'name'> & Partial<ServiceInstance>;

type Field = [fallback: unknown, expected: string, fits: (value: unknown) => boolean];

const TYPES: unknown[] = ['DYNAMIC', 'DYNAMIC_SEQUENTIAL', 'STATIC', 'PERMANENT'];
const isText = (value: unknown): boolean => typeof value === 'string';
const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);
const isPart = (part: unknown): boolean =>
  isRecord(part) && isText(part.value) && typeof part.variable === 'boolean';
const PORT: Field = [
  null,
  'a 32-bit integer or null',
  (v) => typeof v === 'number' && (v | 0) === v,
];

/** In the order that Curator writes them. This is a stored format. */
const FIELDS: Record<string, Field> = {
  name: ['', 'a string', isText],
  id: ['', 'a string', isText],
  address: [null, 'a string or null', isText],
  port: PORT,
  sslPort: PORT,
  payload: [null, 'JSON', (v) => typeof v !== 'function' && typeof v !== 'symbol'],
  registrationTimeUTC: [0, 'an integer', Number.isSafeInteger],
  serviceType: ['DYNAMIC', `one of ${TYPES.join(', ')}`, (v) => TYPES.includes(v)],
  uriSpec: [
    null,
    'null or { parts: [{ value, variable }] }',
    (v) => isRecord(v) && Array.isArray(v.parts) && v.parts.every(isPart),
  ],
  enabled: [true, 'a boolean', (v) => typeof v === 'boolean'],
};

/** The record that an `extra` was read from. Parsing rounds Java's longs, and makes 1.0 a 1. */
const sources = new WeakMap<object, string>();

function complete(record: object, fail: (detail: string) => never): Record<string, unknown> {
  const fields: Record<string, unknown> = {};
  for (const [name, [fallback, expected, fits]] of Object.entries(FIELDS)) {
    const value = (record as Record<string, unknown>)[name] ?? fallback;
    if (value !== fallback && !fits(value)) fail(`an instance's ${name} must be ${expected}`);
    fields[name] = value;
  }
  return fields;
}

/** The text of each value in a valid JSON object. */
function valueTexts(json: string): Map<string, string> {
  const texts = new Map<string, string>();
  let [depth, from, colon, quoted] = [0, 0, 0, false];
  for (let at = 0; at < json.length; at++) {
    const char = json[at];
    if (char === '"') quoted = !quoted;
    else if (quoted) at += char === '\\' ? 1 : 0;
    else if (char === '{' || char === '[') from = depth++ === 0 ? at + 1 : from;
    else if (depth > 1) depth -= char === '}' || char === ']' ? 1 : 0;
    else if (char === ':') colon = at;
    else if ((char === ',' || char === '}') && colon > from) {
      texts.set(JSON.parse(json.slice(from, colon)) as string, json.slice(colon + 1, at).trim());
      from = at + 1;
    }
  }
  return texts;
}

/** Reads a record, or gives the `BAD_DATA` that says why it is none. */
export function decodeInstance(path: string, data: Buffer): ServiceInstance | ZkError {
  let detail = 'the node holds no JSON object, so it is no service instance; fix or delete it';
  try {
    const json = data.toString();
    const record: unknown = JSON.parse(json);
    if (isRecord(record)) {
      const fields = complete(record, (flaw) => refuse((detail = flaw)));
      // Any JSON object would pass, since each field has a default.
      if (fields.address === null && !(fields.name && fields.id)) {
        refuse((detail = 'the record has no address, and lacks a name or an id; fix or delete it'));
      }
      const others = Object.entries(record).filter(([name]) => !Object.hasOwn(FIELDS, name));
      const extra = Object.fromEntries(others);
      sources.set(extra, json);
      return { ...fields, extra } as unknown as ServiceInstance;
    }
  } catch {
    // The parser's own message quotes the data.
  }
  return new ZkError('BAD_DATA', { path, detail });
}

/** Writes a record. Throws `BAD_ARGUMENTS` for one that would break Java's queries. */
export function encodeInstance(instance: ServiceRegistration): Buffer {
  const { extra = {} } = instance;
  const fields = complete(instance, refuse);
  if (!isRecord(extra) || Object.keys(extra).some((name) => Object.hasOwn(FIELDS, name))) {
    refuse("extra must be an object, without any of an instance's own fields");
  }
  const { payload } = fields;
  if (Array.isArray(payload) && !(payload.length === 2 && isText(payload[0]))) {
    refuse('Java cannot read a bare array as payload; write ["java.util.ArrayList", [...]]');
  }
  const texts = valueTexts(sources.get(extra) ?? '{}');
  // Curator leaves it out, and its oldest readers refuse it.
  if (fields.enabled && texts.get('enabled') !== 'true') delete fields.enabled;
  try {
    const members = [...Object.entries(fields), ...Object.entries(extra)].flatMap(
      ([name, value]) => {
        const text = JSON.stringify(value) as string | undefined;
        const source = texts.get(name);
        const unchanged = source !== undefined && JSON.stringify(JSON.parse(source)) === text;
        return text === undefined ? [] : `${JSON.stringify(name)}:${unchanged ? source : text}`;
      },
    );
    return Buffer.from(`{${members.join(',')}}`);
  } catch {
    return refuse('payload and extra must be JSON, without a bigint or a cycle');
  }
}
