import {
  type CallOptions,
  type Client,
  connect,
  type CreateOptions,
  type Data,
  type DeleteOptions,
  isZkError,
  type NodeData,
  type Runtime,
  type Stat,
  systemRuntime,
  type VersionOptions,
  type WaitOptions,
  ZkError,
} from '@zk-docent/core';
import {
  callOptions,
  checkPath,
  checkType,
  CLIENT_OPTIONS,
  contextOf,
  refuse,
  toBuffer,
} from '@zk-docent/core/internal';
import { glob } from '../trees/glob';
import { readOptions } from '../trees/options';
import { matcherOf, segmentsOf } from '../trees/pattern';
import { Budget } from './budget';
import { blaming, checkCells, checkTransport, detailOf } from './cells';
import type { Cells, CellSettings, FederationOptions } from './cells';
import { readCells } from './cells-file';

/** Where a federated path leads. */
export interface CellPath {
  cell: string;
  /** The cell's shared client, which the federation closes. */
  client: Client;
  /** The path as that client knows it. */
  path: string;
}

/** Options of {@link Federation.glob}. */
export interface FederatedGlobOptions extends WaitOptions {
  /** Gets each cell's matches as soon as it has answered, however long the other cells take. */
  onCell?: (cell: string, paths: string[]) => unknown;
}

/** The result of {@link Federation.glob}. It is complete only if `failures` is empty. */
export interface FederatedMatches {
  /** The sorted matches of the cells that answered. */
  paths: string[];
  /** The cells that did not, by name. */
  failures: { cell: string; error: ZkError }[];
}

interface Opening {
  ready: Promise<Client>;
  client?: Client;
  stop: AbortController;
}

const globOptions = callOptions<FederatedGlobOptions>('glob', ['onCell']);

/** How many cells a message lists. */
const MOST_NAMED = 20;
const PREFIX = '/zk';
const FEDERATED = /^\/zk\/([^/]+)(\/.*)?$/s;

function federated(cell: string, path: string): string {
  return `${PREFIX}/${cell}${path === '/' ? '' : path}`;
}

/**
 * One namespace over several ensembles: `/zk/<cell>/a/b` is `/a/b` in that cell. Each cell has one
 * client, opened on first use. Calls are those of a `Client`, and their errors name the cell.
 */
export class Federation implements AsyncDisposable {
  readonly #cells: Map<string, CellSettings>;
  readonly #runtime: Runtime;
  readonly #openings = new Map<string, Opening>();
  #closing: Promise<void> | undefined;

  /** Connects to nothing yet. Throws `BAD_ARGUMENTS` for a bad name or connection string. */
  constructor(cells: Cells, options: FederationOptions) {
    this.#cells = checkCells(cells, options);
    this.#runtime = options.runtime ?? systemRuntime;
  }

  /** Takes the cells from a JSON file of names and connection strings, which is read once. */
  static async fromFile(file: string | URL, options: FederationOptions): Promise<Federation> {
    checkTransport(options);
    const cells = await readCells(file);
    return blaming(String(file), () => new Federation(cells, options));
  }

  /** The names of the cells, sorted. */
  get cells(): string[] {
    return [...this.#cells.keys()];
  }

  /** The client and the path within its cell, for recipes, watches and transactions. */
  async resolve(path: string, options: WaitOptions = {}): Promise<CellPath> {
    return this.#call('resolve', path, readOptions(options, 'resolve'), async (at) => at);
  }

  /** Creates a node, and gives its federated path. */
  async create(path: string, data: Data = '', options: CreateOptions = {}): Promise<string> {
    const bytes = toBuffer(data);
    return this.#call('create', path, CLIENT_OPTIONS.create(options), async (at, left) =>
      federated(at.cell, await at.client.create(at.path, bytes, left)),
    );
  }

  async get(path: string, options: CallOptions = {}): Promise<NodeData> {
    return this.#call('get', path, CLIENT_OPTIONS.read(options, 'get'), (at, left) =>
      at.client.get(at.path, left),
    );
  }

  async exists(path: string, options: CallOptions = {}): Promise<Stat | null> {
    return this.#call('exists', path, CLIENT_OPTIONS.read(options, 'exists'), (at, left) =>
      at.client.exists(at.path, left),
    );
  }

  /** The names of a node's children. Those of `/zk` are the cells. */
  async children(path: string, options: CallOptions = {}): Promise<string[]> {
    CLIENT_OPTIONS.read(options, 'children');
    if (path !== PREFIX) {
      return this.#call('children', path, options, (at, left) => at.client.children(at.path, left));
    }
    this.#begin('children', path, options);
    return this.cells;
  }

  async set(path: string, data: Data, options: VersionOptions = {}): Promise<Stat> {
    const bytes = toBuffer(data);
    return this.#call('set', path, CLIENT_OPTIONS.set(options), (at, left) =>
      at.client.set(at.path, bytes, left),
    );
  }

  async delete(path: string, options: DeleteOptions = {}): Promise<void> {
    return this.#call('delete', path, CLIENT_OPTIONS.delete(options), (at, left) =>
      at.client.delete(at.path, left),
    );
  }

  /**
   * Matches `pattern`, whose cell may have a `*` too, in all of its cells at once. A cell that
   * fails, or is still out of reach at the timeout, is in `failures` and costs the others nothing.
   */
  async glob(pattern: string, options: FederatedGlobOptions = {}): Promise<FederatedMatches> {
    segmentsOf(pattern);
    const budget = this.#begin('glob', pattern, globOptions(options));
    const { onCell, signal } = options;
    if (onCell !== undefined) checkType('onCell', onCell, 'function');
    const [wanted, rest] = split('glob', pattern);
    if (!wanted.includes('*')) this.#settingsOf(wanted, 'glob', pattern);
    const cells = this.cells.filter(matcherOf(wanted));

    const search = (cell: string): Promise<string[]> =>
      this.#within(budget, 'glob', federated(cell, rest), async ({ client }) => {
        const paths = (await glob(client, rest, budget.options)).map((at) => federated(cell, at));
        if (onCell) contextOf(client).log.guard(onCell, cell, [...paths]);
        return paths;
      });
    const failures: FederatedMatches['failures'] = [];
    const found = await Promise.all(
      cells.map((cell) =>
        search(cell).catch((error: unknown) => {
          if (!isZkError(error) || signal?.aborted || this.#closing) throw error;
          failures.push({ cell, error });
          return [];
        }),
      ),
    );
    failures.sort((a, b) => (a.cell < b.cell ? -1 : 1));
    return { paths: found.flat().sort(), failures };
  }

  /** Closes every client, and stops those still connecting. Later calls reject with `CLOSED`. */
  close(): Promise<void> {
    this.#closing ??= Promise.allSettled(
      [...this.#openings.values()].map(async ({ ready, stop }) => {
        stop.abort(closedError());
        await (await ready).close();
      }),
    ).then(() => undefined);
    return this.#closing;
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.close();
  }

  #begin(operation: string, path: string, options: WaitOptions): Budget {
    const budget = new Budget(this.#runtime, options);
    if (this.#closing) throw closedError(operation, path);
    return budget;
  }

  #call<T, Options extends WaitOptions>(
    operation: string,
    path: string,
    options: Options,
    task: (at: CellPath, options: Options) => Promise<T>,
  ): Promise<T> {
    const { mode, watch } = options as { mode?: unknown; watch?: unknown };
    checkPath(path, operation, typeof mode === 'string' && mode.endsWith('sequential') ? '0' : '');
    // Its events would carry the cell's paths, with nothing to say which cell.
    if (watch !== undefined) refuse('set a watch on the client that resolve() gives');
    const budget = this.#begin(operation, path, options);
    return this.#within(budget, operation, path, (at) =>
      task(at, { ...options, ...budget.options }),
    );
  }

  async #within<T>(
    budget: Budget,
    operation: string,
    path: string,
    task: (at: CellPath) => Promise<T>,
  ): Promise<T> {
    const [cell, local] = split(operation, path);
    const { ready } = this.#open(cell, this.#settingsOf(cell, operation, path));
    try {
      // Every call takes the same steps to its client, so calls are sent in the order they were made.
      const client = await budget.connection(ready);
      return await task({ cell, client, path: local });
    } catch (cause) {
      if (!isZkError(cause) || cause === budget.options.signal?.reason) throw cause;
      const blamed = cause.path === undefined ? path : federated(cell, cause.path);
      throw new ZkError(cause.code, { operation, path: blamed, detail: detailOf(cause), cause });
    }
  }

  #settingsOf(cell: string, operation: string, path: string): CellSettings {
    const settings = this.#cells.get(cell);
    if (settings) return settings;
    const named = this.cells.slice(0, MOST_NAMED).join(', ');
    const more = this.#cells.size > MOST_NAMED ? ' and more' : '';
    const detail = `there is no cell ${JSON.stringify(cell)}; the cells are ${named}${more}`;
    throw new ZkError('BAD_ARGUMENTS', { operation, path, detail });
  }

  #open(cell: string, { connectString, ...options }: CellSettings): Opening {
    const known = this.#openings.get(cell);
    // One user who closes the shared client must not end the cell for all the others.
    if (known && known.client?.state !== 'closed') return known;
    const stop = new AbortController();
    const ready = connect(connectString, { ...options, signal: stop.signal });
    const opening: Opening = { ready, stop };
    this.#openings.set(cell, opening);
    ready.then(
      (client) => (opening.client = client),
      () => this.#openings.delete(cell),
    );
    return opening;
  }
}

function split(operation: string, path: string): [cell: string, path: string] {
  const [, cell, local = '/'] = FEDERATED.exec(path) ?? [];
  if (cell !== undefined) return [cell, local];
  const detail = `a federated path starts with ${PREFIX}/<cell>`;
  throw new ZkError('INVALID_PATH', { operation, path, detail });
}

function closedError(operation?: string, path?: string): ZkError {
  const detail = 'the federation has been closed; make a new one';
  return new ZkError('CLOSED', { operation, path, detail });
}
