import type { Effect, Event } from '../../packages/recipes/src/queue/messages';
import type { Rule } from '../../packages/recipes/src/queue/names';
import { Queue } from '../../packages/recipes/src/queue/queue';
import { mark, markSession, marksOf, SEQUENCE, ZXID } from './fingerprint';

/** A deep copy that keeps classes, and keeps an object one that is reached in two ways. */
function copy<T>(value: T, copies = new Map<unknown, unknown>()): T {
  if (typeof value !== 'object' || value === null) return value;
  if (copies.has(value)) return copies.get(value) as T;
  const blank: unknown =
    value instanceof Map
      ? new Map()
      : value instanceof Set
        ? new Set()
        : Array.isArray(value)
          ? []
          : Object.create(Object.getPrototypeOf(value));
  copies.set(value, blank);
  if (value instanceof Map) {
    for (const [key, each] of value) (blank as typeof value).set(key, copy(each, copies));
  } else if (value instanceof Set) {
    for (const each of value) (blank as typeof value).add(copy(each, copies));
  } else {
    for (const [key, each] of Object.entries(value))
      Reflect.set(blank as object, key, copy(each, copies));
  }
  return blank as T;
}

/** The whole of a value as text, private fields included. */
function spell(value: unknown, leaf: (key: string, each: unknown) => unknown): string {
  return JSON.stringify(value, (key, each: unknown) =>
    each instanceof Map || each instanceof Set ? [...each] : leaf(key, each),
  );
}

/** A queue as what is left of its text without its names and numbers, and then those. */
function marksIn(queue: Queue<number>): number[] {
  const marks: number[] = [];
  const shape = spell(queue, (key, each) => {
    if (typeof each === 'string') marks.push(...marksOf(each).slice(1));
    else if (key === 'sequence') marks.push(mark(SEQUENCE, each as number));
    else if (typeof each !== 'bigint') return each;
    else marks.push(key === 'session' ? markSession(Number(each)) : mark(ZXID, Number(each)));
    return typeof each === 'string' ? `#${marksOf(each)[0]}` : '#';
  });
  return [...marksOf(shape), ...marks];
}

/** Quicker than `spell`, and enough for an event. */
function flat(value: unknown): string {
  return typeof value === 'object'
    ? `(${Object.values(value as object)
        .map(flat)
        .join()})`
    : String(value);
}

export interface Step {
  next: number;
  effects: readonly Effect<number>[];
}

/** Numbers the states of the real queue. As it is pure, each transition is worked out only once. */
export class Machines {
  private readonly states: { queue: Queue<number>; marks: number[]; steps: Map<string, Step> }[] =
    [];
  private readonly numbers = new Map<string, number>();

  start(rule: Rule, session: bigint, crowd: number | undefined): number {
    return this.number(new Queue(rule, session, crowd));
  }

  isIdle(state: number): boolean {
    return this.states[state]!.queue.idle;
  }

  readonly marksOf = (state: number): readonly number[] => this.states[state]!.marks;

  step(state: number, event: Event<number>, fresh: boolean): Step {
    const { queue, steps } = this.states[state]!;
    const key = `${fresh} ${flat(event)}`;
    let step = steps.get(key);
    if (!step) {
      const next = copy(queue);
      const effects = next.step(event, fresh);
      steps.set(key, (step = { next: this.number(next), effects }));
    }
    return step;
  }

  private number(queue: Queue<number>): number {
    const marks = marksIn(queue);
    const key = marks.join();
    if (!this.numbers.has(key))
      this.numbers.set(key, this.states.push({ queue, marks, steps: new Map() }) - 1);
    return this.numbers.get(key)!;
  }
}
