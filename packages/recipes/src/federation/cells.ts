import { type ConnectOptions, isZkError, ZkError } from '@zk-docent/core';
import { checkConnectKeys, checkPath, parseConnectString, refuse } from '@zk-docent/core/internal';

/** How a federation connects to each of its cells. */
export type FederationOptions = Omit<ConnectOptions, 'signal'>;

/** One ensemble, with the options in which it differs from the others. */
export interface Cell extends Partial<FederationOptions> {
  connectString: string;
}

/** Each cell's name, with its connection string or its {@link Cell}. */
export type Cells = Readonly<Record<string, string | Cell>>;

export type CellSettings = Cell & FederationOptions;

const EXAMPLE = '{ "east": "zk1:2181,zk2:2181" }';

/** What an error says, without its code and subject. */
export function detailOf({ message, code, operation, path }: ZkError): string {
  const subject = [operation, path].filter(Boolean).join(' ');
  return message.slice(`${code}${subject && ` (${subject})`}: `.length);
}

/** Runs `check`, and says in its refusal where the fault lies. */
export function blaming<T>(place: string, check: () => T): T {
  try {
    return check();
  } catch (cause) {
    if (!isZkError(cause)) throw cause;
    throw new ZkError('BAD_ARGUMENTS', { detail: `${place}: ${detailOf(cause)}`, cause });
  }
}

export function checkTransport(options: FederationOptions): void {
  if (typeof options?.transport?.open !== 'function') {
    refuse('a federation needs a transport, such as { transport: wireTransport() }');
  }
}

/** Checks every cell now, so that a typing mistake does not wait for that cell's first use. */
export function checkCells(cells: Cells, options: FederationOptions): Map<string, CellSettings> {
  checkTransport(options);
  if (Object.prototype.toString.call(cells) !== '[object Object]') {
    refuse(`cells must be an object of names and connection strings, such as ${EXAMPLE}`);
  }
  const names = Object.keys(cells).sort();
  if (names.length === 0) refuse(`there are no cells; name at least one, such as ${EXAMPLE}`);
  return new Map(
    names.map((name) => [
      name,
      blaming(`cell ${JSON.stringify(name)}`, () => checkCell(name, cells[name], options)),
    ]),
  );
}

function checkCell(
  name: string,
  cell: string | Cell | undefined,
  shared: FederationOptions,
): CellSettings {
  if (name === '' || name !== name.trim() || /[/*]/.test(name)) {
    refuse('a name is one path segment, without / or * and with no space at either end');
  }
  checkPath(`/${name}`);
  const own = typeof cell === 'string' ? { connectString: cell } : cell;
  if (typeof own?.connectString !== 'string') {
    refuse('give a connection string, or an object with a connectString');
  }
  const settings = { ...shared, ...own };
  checkTransport(settings);
  const { connectString, ...options } = settings;
  checkConnectKeys(options, parseConnectString(connectString, options.transport.scheme).chroot);
  return settings;
}
