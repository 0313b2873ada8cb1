import { closeSync, fstatSync, openSync, readdirSync, readSync, writeSync } from 'node:fs';
import { join } from 'node:path';
import type { Event, History, Report } from './events';

/** Microseconds of CLOCK_MONOTONIC, which Java's `System.nanoTime` reads too. */
export function now(): number {
  return Number(process.hrtime.bigint() / 1000n);
}

/** One process's part of the history. It writes synchronously, so that SIGKILL loses nothing. */
export class Journal {
  readonly #descriptor: number;

  constructor(
    file: string,
    private readonly by: string,
  ) {
    this.#descriptor = openSync(file, 'a');
  }

  write(report: Report, at: number = now()): void {
    writeSync(this.#descriptor, `${JSON.stringify({ at, by: this.by, ...report })}\n`);
  }
}

/** Reads a folder of journals while they grow. */
export class Archive {
  readonly #events: Event[] = [];
  readonly #offsets = new Map<string, number>();

  constructor(private readonly folder: string) {}

  read(): History {
    for (const name of readdirSync(this.folder).filter((file) => file.endsWith('.jsonl'))) {
      const offset = this.#offsets.get(name) ?? 0;
      const descriptor = openSync(join(this.folder, name), 'r');
      const buffer = Buffer.alloc(fstatSync(descriptor).size - offset);
      const bytes = buffer.subarray(0, readSync(descriptor, buffer, 0, buffer.length, offset));
      closeSync(descriptor);
      // The last line may be half written.
      const whole = bytes.subarray(0, bytes.lastIndexOf('\n') + 1);
      this.#offsets.set(name, offset + whole.length);
      for (const line of whole.toString().split('\n')) {
        if (line) this.#events.push(JSON.parse(line) as Event);
      }
    }
    return this.#events;
  }
}
