import { type Client, type NodeData, ZkError } from '@zk-docent/core';
import { contextOf } from '@zk-docent/core/internal';

/** A whole or a decimal number, as Python prints it. */
const NUMBER = /^-?(0|[1-9]\d*)(\.\d+)?$/;
const ADVICE =
  "the node seems to hold a number as text, as kazoo's Counter does without support_curator=True; " +
  'a binary number cannot share it, so use another path or convert the node';

const warned = new WeakSet<Client>();

/** Warns, once for each client, if a number's bytes also spell one. A real count can, by chance. */
export function warnOfText(client: Client, path: string, data: Buffer): void {
  if (warned.has(client) || !NUMBER.test(data.toString('latin1'))) return;
  warned.add(client);
  contextOf(client).log.write('warn', { path }, ADVICE);
  process.emitWarning(`${path}: ${ADVICE}`, { type: 'DocentWarning', code: 'DOCENT_TEXT_COUNTER' });
}

/**
 * Throws `BAD_DATA` for a node that is surely text. Eight digits are over 3 × 10¹⁸ as a number, and
 * an update of ours that had stored that would have left its mark, a receipt, in `cversion`.
 */
export function refuseText(client: Client, path: string, { data, stat }: NodeData): void {
  const untouched = client.capabilities.transactions && !stat.ephemeralOwner && !stat.cversion;
  if (data.length === 8 && untouched && NUMBER.test(data.toString('latin1'))) {
    throw new ZkError('BAD_DATA', { path, detail: ADVICE });
  }
  warnOfText(client, path, data);
}
