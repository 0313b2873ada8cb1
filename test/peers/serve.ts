import { createInterface } from 'node:readline';

/** The other end of a `Channel`: answers the calls on this process's input, and exits at its end. */
export function serve(methods: Record<string, (args: never) => Promise<unknown>>): void {
  createInterface({ input: process.stdin })
    .on('line', (line) => {
      const { id, method, args } = JSON.parse(line) as { id: number; method: string; args: never };
      void methods[method]?.(args)
        .then(
          (value) => ({ id, value }),
          (error: Error) => ({ id, error: error.stack }),
        )
        .then((answer) => console.log(JSON.stringify(answer)));
    })
    .on('close', () => process.exit());
}
