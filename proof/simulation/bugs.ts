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
        file: 'recipes/src/queue/entrance.ts',
        from: "ticket.state = failure.inDoubt ? 'doubt' : 'new';",
        to: "ticket.state = 'new';",
      },
    ],
  },
  {
    name: "trusting an old session's node",
    edits: [
      {
        file: 'recipes/src/queue/entrance.ts',
        from: 'if (ticket.session !== link.session) this.withdraw(ticket);',
        to: 'ticket.session = link.session;',
      },
    ],
  },
  {
    name: 'granting when only the nearest predecessor left',
    edits: [
      {
        file: 'recipes/src/queue/turns.ts',
        from: 'while (place?.gone) place = place[step];',
        to: 'if (place?.gone) place = undefined;',
      },
    ],
  },
  {
    name: 'no new listing after a writer that may have downgraded',
    edits: [
      {
        file: 'recipes/src/queue/turns.ts',
        from: 'this.incomplete ||= mayDowngrade(place.entry);',
        to: '',
      },
    ],
  },
  {
    name: '`held` ignores the clock',
    edits: [
      {
        file: 'recipes/src/queue/ticket.ts',
        from: 'return this.line.kit.runtime.now() < (this.session as Session).validUntil;',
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
      { file: 'recipes/src/queue/permits.ts', from: 'ahead < value ?', to: 'ahead <= value ?' },
    ],
  },
  {
    name: "a token from the parent's pzxid, whoever came last",
    edits: [
      {
        file: 'recipes/src/queue/line.ts',
        from: 'parseName(name)?.sequence === everCreated - 1 ? stat.pzxid : undefined',
        to: 'stat.pzxid',
      },
    ],
  },
  {
    name: "a holder's node is not watched",
    edits: [
      {
        file: 'recipes/src/queue/line.ts',
        from: 'if (!ticket.watch) this.lines.schedule(ticket);',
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
        from: 'strict ? write : PING',
        to: "strict ? { op: 'sync', path: '/' } : PING",
      },
      {
        file: 'core/src/session/link.ts',
        from: 'write && (!failure',
        to: "(write || op === 'sync') && (!failure",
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
        file: 'core/src/session/uplink.ts',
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
        from: 'if (!refusal) return done();',
        to: 'if (!refusal || passing(refusal)) return done();',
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
];
