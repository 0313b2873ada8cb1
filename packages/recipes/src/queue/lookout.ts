import type { Link } from '@zk-docent/core';
import type { Ticket } from './ticket';

/** A line's blocking rule, with what it knows of the other contenders. */
export interface Lookout {
  /** Replaces what it knows with a listing. */
  listed(names: readonly string[]): void;
  /** One of this client's own nodes has gone. */
  gone(name: string): void;
  /** Whether the ticket may go. If it is unsure, it has asked for a listing. */
  judge(link: Link, ticket: Ticket): 'clear' | 'blocked' | 'unsure';
  /** Sees to it that the line advances when what blocks the ticket may have changed. */
  follow(link: Link, ticket: Ticket): void;
  /** Nobody waits, or the link has ended: it drops its watches and what it knows. */
  reset(): void;
}
