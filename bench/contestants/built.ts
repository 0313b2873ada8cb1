import { createRequire } from 'node:module';
import { join } from 'node:path';
import type * as Docent from 'zk-docent';
import type { nativeTransport } from 'zk-docent/native';
import type { wireTransport } from 'zk-docent/wire';

const checkout = process.argv[3] ?? join(__dirname, '../..');

// The bundle that users get. Importing by name would give the sources, compiled another way.
const load = <T>(entry: string): T => createRequire(__filename)(join(checkout, 'dist', entry)) as T;

export const docent = load<typeof Docent>('index.js');

export function open(name: string, connectString: string): Promise<Docent.Client> {
  const transport =
    name === 'native'
      ? load<{ nativeTransport: typeof nativeTransport }>('native.js').nativeTransport()
      : load<{ wireTransport: typeof wireTransport }>('wire.js').wireTransport();
  return docent.connect(connectString, { transport, sessionTimeout: 30_000 });
}
