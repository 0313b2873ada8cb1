import type { Client, Data, WaitOptions } from '@zk-docent/core';
import {
  checkPath,
  checkType,
  childOf,
  contextOf,
  Deadline,
  parentOf,
  refuse,
  settingOptions,
  toBuffer,
  WRITES,
} from '@zk-docent/core/internal';
import { above } from '../trees/ancestors';
import { orCode } from '../trees/conflicts';
import { readOptions, writeOptions } from '../trees/options';
import { pipelined } from '../trees/pipeline';
import { isReserved } from '../trees/reserved';
import { ensurePath, setOrCreate } from '../trees/write';
import { decodeName, encodeKey, encodeSegment, VALUE } from './format';

const noOptions = settingOptions<object>('PathStore', [], WRITES);

/**
 * Values under nested keys such as `a/b/c`. A key can hold a value and have keys below it. A
 * segment is any text without a slash; an empty one is refused with `BAD_ARGUMENTS`.
 */
export class PathStore {
  // Each value is a leaf of its own, and folders hold no data. The server refuses to delete a folder
  // with a child, so removing folders cannot lose a value, whatever happened since they were read.
  readonly #client: Client;
  readonly #root: string;

  /** The store owns everything below `root`. It makes `root` on the first put, and leaves it. */
  constructor(client: Client, root: string) {
    const context = contextOf(client);
    // eslint-disable-next-line prefer-rest-params -- It has none, and an `acl` must not seem to count.
    noOptions(arguments[2] as object | undefined);
    const chrooted = context.root !== '';
    if (isReserved(context, chrooted ? childOf(checkPath(root), VALUE) : checkPath(root))) {
      refuse(
        "a PathStore needs a root of its own, such as /store, apart from the server's /zookeeper",
      );
    }
    this.#client = client;
    this.#root = root;
  }

  /** Stores a value, which may be empty. The last writer wins. */
  async put(key: string, value: Data, options: WaitOptions = {}): Promise<void> {
    const client = this.#client;
    const leaf = childOf(this.#folder(key), VALUE);
    const deadline = this.#deadline('put', leaf, writeOptions(options, 'put'));
    const data = toBuffer(value);
    await setOrCreate(client, deadline, leaf, data, async () => {
      await ensurePath(client, this.#root, deadline.options);
      // As containers, folders are removed by the server if a client dies half way through a delete.
      return client.create(leaf, data, { ...deadline.options, parents: 'container' });
    });
  }

  /** The key's value, or undefined if it has none. */
  async get(key: string, options: WaitOptions = {}): Promise<Buffer | undefined> {
    const leaf = childOf(this.#folder(key), VALUE);
    const deadline = this.#deadline('get', leaf, readOptions(options, 'get'));
    return (await deadline.context.find('get', leaf, deadline.options))?.data;
  }

  /** Removes the key's value, if it has one, and the folders that this leaves empty. Keys below stay. */
  async delete(key: string, options: WaitOptions = {}): Promise<void> {
    const leaf = childOf(this.#folder(key), VALUE);
    const deadline = this.#deadline('delete', leaf, writeOptions(options, 'delete'));
    const client = this.#client;
    // The leaf has children only if someone else put them there, and then the value is not gone.
    await orCode(client.delete(leaf, deadline.options), 'NO_NODE');
    for (let path = parentOf(leaf); path !== this.#root;) {
      const outcome = await orCode(client.delete(path, deadline.options), 'NO_NODE', 'NOT_EMPTY');
      if (outcome === 'NOT_EMPTY') return;
      path = outcome ? await above(client, deadline, path, this.#root) : parentOf(path);
    }
  }

  /**
   * The sorted names one level below `folder`, by default the top: `name` if that key has a value,
   * and `name/` if a key below it has. `folder` may end in a slash. It is no snapshot.
   */
  async list(folder: string = '', options: WaitOptions = {}): Promise<string[]> {
    const key = checkType('folder', folder, 'string').replace(/\/$/, '');
    const path = key === '' ? this.#root : this.#folder(key);
    const deadline = this.#deadline('list', path, readOptions(options, 'list'));
    const { segments } = await look(deadline, path);
    const names: string[] = [];
    for await (const some of pipelined(deadline, segments, (each) =>
      namesFor(deadline, path, each),
    )) {
      names.push(...some);
    }
    return names.sort();
  }

  #folder(key: string): string {
    return childOf(this.#root, encodeKey(key));
  }

  #deadline(operation: string, path: string, options: WaitOptions): Deadline {
    return new Deadline(contextOf(this.#client), operation, path, options);
  }
}

interface Contents {
  hasValue: boolean;
  segments: string[];
}

async function look(deadline: Deadline, folder: string): Promise<Contents> {
  const listing = await deadline.context.find('children', folder, deadline.options);
  const names = listing?.children ?? [];
  return {
    hasValue: names.includes(VALUE),
    segments: names.map(decodeName).filter((segment) => segment !== undefined),
  };
}

/** What `list` shows for one segment. A folder alone proves nothing: its maker may have died. */
async function namesFor(deadline: Deadline, parent: string, segment: string): Promise<string[]> {
  const names: string[] = [];
  const top = childOf(parent, encodeSegment(segment));
  const unread = [top];
  for (let folder = unread.pop(); folder !== undefined; folder = unread.pop()) {
    const { hasValue, segments } = await look(deadline, folder);
    if (hasValue && folder !== top) return [...names, `${segment}/`];
    if (hasValue) names.push(segment);
    for (const below of segments) unread.push(childOf(folder, encodeSegment(below)));
  }
  return names;
}
