import { createHash } from 'node:crypto';
import { checkInteger, childOf, refuse } from '@zk-docent/core/internal';
import { parseStored } from './nodes';
import type { Shares } from './shares';

/** A count, for the partitions 0 to n - 1, or a list of names. */
export type Partitions = number | readonly string[];

/** The JSON of the node that says who should own what, after `recipe` and `version`. */
export interface Assignment {
  /** Names are sorted, so that their order is nothing to disagree on. */
  partitions: Partitions;
  shares: Shares;
}

/** The nodes under a partitioner's path. */
export interface Layout {
  readonly root: string;
  readonly assignment: string;
  /** The folder with an ephemeral node for each worker. */
  readonly workers: string;
  /** The lock whose holder writes the assignment. */
  readonly planner: string;
  /** The root of the partitions' locks. */
  readonly partitions: string;
}

// Together they keep the assignment under the server's limit of 1 MiB.
const MOST_PARTITIONS = 16_384;
const MOST_BYTES = 512 * 1024;
const MOST_SHOWN = 5;

export function layoutAt(root: string): Layout {
  return {
    root,
    assignment: childOf(root, '_assignment'),
    workers: childOf(root, 'workers'),
    planner: childOf(root, 'planner'),
    partitions: childOf(root, 'partitions'),
  };
}

const isNames = (list: unknown): list is string[] =>
  Array.isArray(list) && [...(list as unknown[])].every((name) => typeof name === 'string');

/** Checks the option, and gives it in its stored form. */
export function checkPartitions(partitions: Partitions): Partitions {
  if (typeof partitions === 'number') {
    return checkInteger('partitions', partitions, 1, MOST_PARTITIONS);
  }
  if (!isNames(partitions)) {
    refuse("partitions must be a count, such as 16, or an array of names, such as ['eu', 'us']");
  }
  checkInteger('the number of partitions', partitions.length, 1, MOST_PARTITIONS);
  const names = [...partitions].sort();
  const twice = names.find((name, at) => name === names[at + 1]);
  if (twice !== undefined) refuse(`partitions has ${quoted(twice)} twice; list each name once`);
  if (Buffer.byteLength(JSON.stringify(names)) > MOST_BYTES) {
    refuse('the names of the partitions take over 512 KiB; shorten them, or give a count');
  }
  return names;
}

export function countOf(partitions: Partitions): number {
  return typeof partitions === 'number' ? partitions : partitions.length;
}

export function partitionAt(partitions: Partitions, index: number): number | string {
  return typeof partitions === 'number' ? index : (partitions[index] as string);
}

/** How the names of the workers with these partitions end, so that a listing tells who agrees. */
export function digestOf(partitions: Partitions): string {
  return createHash('sha256').update(JSON.stringify(partitions)).digest('hex').slice(0, 16);
}

export function encodeAssignment({ partitions, shares }: Assignment): string {
  return JSON.stringify({ recipe: 'partitioner', version: 1, partitions, shares });
}

export function decodeAssignment(path: string, data: Buffer): Assignment {
  return parseStored<Assignment>('partitioner', path, data, ({ partitions, shares }) => {
    const count = isNames(partitions) ? partitions.length : (partitions as number);
    const isIndex = (index: number): boolean =>
      Number.isInteger(index) && index >= 0 && index < count;
    return (
      Number.isInteger(count) &&
      count <= MOST_PARTITIONS &&
      typeof shares === 'object' &&
      shares !== null &&
      Object.values(shares).every((share) => Array.isArray(share) && share.every(isIndex))
    );
  });
}

function quoted(name: string): string {
  return JSON.stringify(name.length > 60 ? `${name.slice(0, 60)}…` : name);
}

/** Describes a list for an error. The names that `other` lacks come first, so they are shown. */
export function contrast(partitions: Partitions, other: Partitions): string {
  if (typeof partitions === 'number') return `${partitions} (0 to ${partitions - 1})`;
  const common = new Set(typeof other === 'number' ? [] : other);
  const names = [...partitions].sort((a, b) => Number(common.has(a)) - Number(common.has(b)));
  const more = names.length > MOST_SHOWN ? ', …' : '';
  return `${names.length} (${names.slice(0, MOST_SHOWN).map(quoted).join(', ')}${more})`;
}
