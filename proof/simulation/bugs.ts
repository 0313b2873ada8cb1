/** One replacement in one source file. */
interface Edit {
  /** Under `packages/`. */
  file: string;
  /** Must be there exactly once. */
  from: string;
  to: string;
}

/** A mistake that such a library could well have. */
export interface Bug {
  name: string;
  edits: Edit[];
}

export const BUGS: Bug[] = [
  {
    name: 'no search after a lost create reply',
    edits: [
      {
        file: 'recipes/src/queue/queue.ts',
        from: "waiter.state = 'in doubt';",
        to: "waiter.state = 'new';",
      },
    ],
  },
  {
    name: "trusting an old session's node",
    edits: [
      {
        file: 'recipes/src/queue/queue.ts',
        from: 'if (waiter.session !== this.session) this.discardNode(waiter);',
        to: 'waiter.session = this.session;',
      },
      {
        file: 'recipes/src/queue/driver.ts',
        from: 'const { session } = this.sent.get(node) as Sent;\n        if (!node.grant',
        to: 'const { session } = this.connection as OrderedConnection;\n        if (!node.grant',
      },
    ],
  },
  {
    name: 'granting when only the nearest predecessor left',
    edits: [
      {
        file: 'recipes/src/queue/listing.ts',
        from: 'while (place?.gone) place = place[step];',
        to: 'if (place?.gone) place = undefined;',
      },
    ],
  },
  {
    name: 'no new listing after a writer that may have downgraded',
    edits: [
      {
        file: 'recipes/src/queue/listing.ts',
        from: 'this.incomplete ||= mayDowngrade(place.entry);',
        to: '',
      },
    ],
  },
  {
    name: '`held` ignores the clock',
    edits: [
      {
        file: 'recipes/src/queue/lock-node.ts',
        from: 'return this.queue.runtime.now() < this.title.session.validUntil;',
        to: 'return true;',
      },
    ],
  },
  {
    name: 'a counter update is sent again blindly',
    edits: [
      {
        file: 'recipes/src/values/swap.ts',
        from: 'return await settle(write, session, receipt, error);',
        to: "return 'lost';",
      },
    ],
  },
  {
    name: 'one permit too many',
    edits: [
      {
        file: 'recipes/src/queue/rules.ts',
        from: 'place.rank < limit.value',
        to: 'place.rank <= limit.value',
      },
    ],
  },
  {
    name: "a token from the parent's pzxid, whoever came last",
    edits: [
      {
        file: 'recipes/src/queue/queue.ts',
        from: 'entry.sequence === newest?.sequence',
        to: 'newest',
      },
    ],
  },
  {
    name: "a holder's node is not watched",
    edits: [
      {
        file: 'recipes/src/queue/driver.ts',
        from: 'if (!this.watches.has(name)) this.around.held(this, node);',
        to: '',
      },
    ],
  },
  {
    name: 'a removal is tried only once',
    edits: [{ file: 'core/src/calls/sweeper.ts', from: 'this.waiting.add(job);', to: '' }],
  },
  {
    name: 'a wait keeps its abort listener',
    edits: [{ file: 'core/src/calls/deadline.ts', from: 'unfollow?.();', to: '' }],
  },
  {
    name: "an earlier round's `ready` lets a member in",
    edits: [
      {
        file: 'recipes/src/barriers/double-barrier.ts',
        from: 'if (ready && ready.mzxid > joinedAt) return',
        to: 'if (ready) return',
      },
    ],
  },
  {
    name: "leaving a double barrier waits for the next round's members",
    edits: [
      {
        file: 'recipes/src/barriers/double-barrier.ts',
        from: 'if (arrival !== undefined && arrival > this.#admittedAt) continue;',
        to: '',
      },
    ],
  },
  {
    name: 'a sync as the heartbeat extends a lease',
    edits: [
      {
        file: 'core/src/session/heartbeat.ts',
        from: '() => commit(answered)',
        to: 'answered',
      },
      {
        file: 'core/src/session/link.ts',
        from: 'write && (!failure',
        to: "(write || request.op === 'sync') && (!failure",
      },
    ],
  },
  {
    name: 'a handshake extends a lease',
    edits: [
      {
        file: 'core/src/session/session.ts',
        from: 'if (!shortened) return;',
        to: 'this.answered(sentAt, true); if (!shortened) return;',
      },
    ],
  },
  {
    name: 'a local session that is called expired delivers no more writes',
    edits: [
      {
        file: 'core/src/session/connector.ts',
        from: "this.session.global ? how : 'abandoned'",
        to: 'how',
      },
    ],
  },
  {
    name: "a resume shuts out an observer's writes",
    edits: [{ file: 'core/src/session/session.ts', from: ' && !this.relayed', to: '' }],
  },
  {
    name: 'a throttled barrier counts as passed',
    edits: [
      {
        file: 'core/src/session/catch-up.ts',
        from: 'if (failure && Retry.codes.includes(failure.code)) {',
        to: "if (failure?.code === 'THROTTLED') failure = { code: 'NO_NODE' }; if (failure && Retry.codes.includes(failure.code)) {",
      },
    ],
  },
  {
    name: "`/zookeeper` counts in the root's cversion",
    edits: [{ file: 'core/src/calls/evidence.ts', from: ' + (BUILT_IN.get(folder) ?? 0)', to: '' }],
  },
  {
    name: 'an ended call stays in the queue',
    edits: [
      { file: 'core/src/calls/call.ts', from: 'if (!withdraw) return undo;', to: 'return undo;' },
    ],
  },
  {
    name: 'two contenders of one lock share a batch',
    edits: [
      { file: 'core/src/session/outbox.ts', from: 'backlog.writesTo(writesTo) > 1', to: 'false' },
    ],
  },
  {
    name: "all of a batch get one part's error",
    edits: [
      {
        file: 'core/src/session/batch.ts',
        from: 'sender.putBack(writes);',
        to: 'for (const { answer } of writes) answer({ ...failure, index: undefined });',
      },
    ],
  },
  {
    name: 'a thief looks only once for the nodes ahead',
    edits: [
      {
        file: 'recipes/src/locks/steal.ts',
        from: 'await untilOver.sleep(LOOK_AGAIN);',
        to: 'await new Promise(() => {});',
      },
    ],
  },
  {
    name: 'a robbed request waits for its callback',
    edits: [
      {
        file: 'recipes/src/lock-manager/lock-manager.ts',
        from: 'interrupt(new Loss(loss))',
        to: '{}',
      },
    ],
  },
  {
    name: 'a drain leaves the waiters in the queue',
    edits: [
      {
        file: 'recipes/src/queue/wait.ts',
        from: 'onDrain(() => reject(drainingError(deadline)))',
        to: 'onDrain(() => {})',
      },
    ],
  },
  {
    name: 'a drain counts no shared lease',
    edits: [
      {
        file: 'recipes/src/locks/grant.ts',
        from: "subject.kind !== 'latch'",
        to: "subject.kind === 'mutex'",
      },
    ],
  },
  {
    name: 'a tick is claimed on any version',
    edits: [
      {
        file: 'recipes/src/fleet/nodes.ts',
        from: 'version: seen.version',
        to: 'version: undefined',
      },
    ],
  },
  {
    name: "a claim whose reply was lost counts as another's",
    edits: [{ file: 'recipes/src/fleet/once-attempt.ts', from: 'this.claims.add(token);', to: '' }],
  },
  {
    name: 'a failed run counts as done',
    edits: [
      {
        file: 'recipes/src/fleet/once-record.ts',
        from: "last.state === 'done'",
        to: "last.state !== 'running'",
      },
    ],
  },
  {
    name: 'a partition passes on once its signal has aborted',
    edits: [
      {
        file: 'recipes/src/fleet/ownership.ts',
        from: 'await this.call();',
        to: 'await Promise.race([this.call(), sleep(client, 1e6, this.ending)]);',
      },
    ],
  },
  {
    name: 'the planner does not watch the workers',
    edits: [
      {
        file: 'recipes/src/fleet/group.ts',
        from: 'list(client, layout.workers, options)',
        to: 'list(client, layout.workers, { signal, retry })',
      },
    ],
  },
];
