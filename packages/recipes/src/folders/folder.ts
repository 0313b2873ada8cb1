import type { CreateRequest } from '@zk-docent/core';
import {
  type Made,
  NO_DATA,
  type OrderedConnection,
  type RequestFailure,
  type SessionAccess,
} from '@zk-docent/core/internal';
import type { Cleaner } from './cleaner';
import type { Forecast } from './forecast';

/** What the folders of one client share. */
export interface Folders {
  readonly access: SessionAccess;
  readonly transactions: boolean;
  readonly forecast: Forecast;
  readonly cleaner: Cleaner;
}

/** `again` is a failure that the next try will mend. */
export type Created = (failure: RequestFailure | 'again' | undefined, node: Made) => void;

/** A lock's folder, which makes a contender's node in one round trip whether or not it exists yet. */
export class Folder {
  /** Whether it is being made with a node in one transaction, so that the node is alone in it. */
  founding = false;
  /** Whether the last create waits for a batch. A listing goes the same way, to be right behind it. */
  batched = false;
  private known: 'nothing' | 'there' | 'doubtful' | 'no parent' = 'nothing';
  /** Why the last try could not make it. That fails the creates behind that try too. */
  private refusal: RequestFailure | undefined;

  constructor(
    private readonly folders: Folders,
    private readonly path: string,
  ) {}

  /** A `lasting` folder is neither reaped nor removed. kazoo needs that, as it makes one only once. */
  create(
    connection: OrderedConnection,
    node: CreateRequest,
    lasting: boolean,
    answer: Created,
  ): void {
    const plan = this.plan();
    const { path, known } = this;
    // Later creates come behind this one, and so find the folder.
    this.known = 'there';
    this.batched = plan === 'node' || plan === 'both at once';
    if (plan === 'node') {
      return connection.sendBatched(path, node, (failure, made) => {
        if (known === 'nothing' && !failure && !this.folders.cleaner.has(path)) this.learn(true);
        if (failure?.code !== 'NO_NODE') return answer(failure, made);
        if (this.known === 'there') this.known = 'doubtful';
        answer(this.refusal ?? 'again', made);
      });
    }
    const mode = lasting ? 'persistent' : 'container';
    const folder = { op: 'create', path, data: NO_DATA, mode, acl: node.acl } as const;
    if (plan === 'both at once') this.found(connection, folder, node, answer);
    else if (plan === 'either') this.tryBoth(connection, folder, node, answer);
    else this.ensure(connection, folder, node, known === 'no parent' || path === '/', answer);
  }

  private plan(): 'node' | 'both at once' | 'either' | 'folder, then node' {
    const { forecast, cleaner, transactions } = this.folders;
    const { path, known } = this;
    if (known !== 'nothing') return known === 'there' ? 'node' : 'folder, then node';
    const guess = path === '/' || cleaner.has(path) ? 'there' : forecast.of(path);
    if (guess === 'there') return 'node';
    if (transactions) return guess === 'new' ? 'both at once' : 'either';
    // With eager ACL checks, a create that is forbidden makes the C client hang up.
    return guess === 'unknown' ? 'node' : 'folder, then node';
  }

  private found(
    connection: OrderedConnection,
    folder: CreateRequest,
    node: CreateRequest,
    answer: Created,
  ): void {
    this.founding = true;
    connection.sendBatched(
      this.path,
      { op: 'multi', requests: [folder, node] },
      (failure, made) => {
        this.founding = false;
        if (failure) this.known = 'doubtful';
        else this.made(connection, folder, made[0] as Made);
        answer(failure?.index === 0 ? 'again' : failure, made?.[1] as Made);
      },
    );
  }

  /** The node alone, and behind it folder and node as one. One of them fails, so neither joins a batch. */
  private tryBoth(
    connection: OrderedConnection,
    folder: CreateRequest,
    node: CreateRequest,
    answer: Created,
  ): void {
    let first: [RequestFailure | undefined, Made] | undefined;
    let second: [RequestFailure | undefined, Made[]] | undefined;
    const conclude = (): void => {
      if (!first || !second) return;
      const [[missing, lone], [failure, made]] = [first, second];
      if (!failure) {
        this.made(connection, folder, made[0] as Made);
        if (!missing || missing.code === 'NO_NODE') return answer(undefined, made[1] as Made);
        // The create was refused, and its other form must not hide that.
        this.folders.access.remove({ path: (made[1] as Made).path, session: connection.session });
        return answer(missing, lone);
      }
      if (failure.inDoubt) return answer(failure, lone);
      if (!missing) this.learn(true);
      if (missing?.code !== 'NO_NODE') return answer(missing, lone);
      this.known = failure.code === 'NO_NODE' ? 'no parent' : 'doubtful';
      answer(failure.index === 0 ? 'again' : failure, lone);
    };
    connection.send(node, (...outcome) => {
      first = outcome;
      conclude();
    });
    connection.send({ op: 'multi', requests: [folder, node] }, (failure, made) => {
      second = [failure, made as Made[]];
      conclude();
    });
  }

  private ensure(
    connection: OrderedConnection,
    folder: Omit<CreateRequest, 'mode'> & { mode: 'persistent' | 'container' },
    node: CreateRequest,
    parents: boolean,
    answer: Created,
  ): void {
    const { access, cleaner } = this.folders;
    const atRoot = this.path === '/';
    this.refusal = undefined;
    if (parents) {
      access.makeParents(
        connection,
        atRoot ? node.path : this.path,
        folder.mode,
        (failure) => this.refused(failure),
        (path, made) => cleaner.made(connection, path, made),
      );
    }
    let parentMissing = false;
    if (!atRoot) {
      connection.send(folder, (failure, made) => {
        parentMissing = failure?.code === 'NO_NODE';
        if (!failure) this.made(connection, folder, made);
        if (!failure || failure.code === 'NODE_EXISTS') this.refusal = undefined;
        else if (!parentMissing) this.refused(failure);
        if (failure?.code === 'NODE_EXISTS' || failure?.code === 'NO_AUTH') this.learn(true);
      });
    }
    connection.send(node, (failure, made) => {
      // The folder is there, so whatever refused to make it no longer matters.
      if (!failure) this.refusal = undefined;
      if (failure?.code !== 'NO_NODE') return answer(failure, made);
      this.known = parentMissing ? 'no parent' : 'doubtful';
      // A server checks permission before existence, so a refusal counts only if the folder is missing.
      answer(this.refusal ?? 'again', made);
    });
  }

  /** A request that was taken back with its own contender says nothing to those behind it. */
  private refused(failure: RequestFailure): void {
    if (!failure.unsent) this.refusal = failure;
  }

  private made(connection: OrderedConnection, { mode }: CreateRequest, folder: Made): void {
    this.learn(false);
    if (mode === 'container') this.folders.cleaner.made(connection, this.path, folder);
  }

  private learn(wasThere: boolean): void {
    this.folders.forecast.learn(this.path, wasThere);
  }
}
