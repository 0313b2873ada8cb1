import type { Command } from 'commander';
import { examples, integer } from './arguments';
import { DEFAULT_PORT } from './connection/absent-server';
import { act, type GlobalOptions } from './connection/options';
import { ENDING, underNohup } from './run/signals';
import { note, printJson, printLines } from './terminal/output';

async function dev({ port, json }: GlobalOptions & { port: number }): Promise<void> {
  // Before the address is printed, since a script may send its signal right after.
  const stopped = new Promise<void>((resolve) => {
    const ignored = underNohup() ? 'SIGHUP' : undefined;
    for (const signal of ENDING) process.on(signal, () => signal === ignored || resolve());
  });
  // No other command should pay for loading the server.
  const { serveFake } = await import('@zk-docent/fake-server');
  const server = await serveFake({ port });
  try {
    const { connectString } = server;
    await (json ? printJson({ connectString, port: server.port }) : printLines([connectString]));
    note('this stand-in for ZooKeeper keeps nothing when it ends, and is not for production');
    note(`only this machine can reach it: export ZK_CONNECT=${connectString}; Ctrl-C ends it`);
    await stopped;
  } finally {
    await server.close();
  }
}

export function addDev(program: Command): void {
  program
    .command('dev')
    .summary('start a server to try things on, with no Java')
    .description(
      'Serve an in-memory stand-in for ZooKeeper to this machine, and print its address. ' +
        'It keeps nothing, and is not for production.',
    )
    .option(
      '--port <port>',
      'where to listen, or 0 for a free port',
      integer(0, 65_535),
      DEFAULT_PORT,
    )
    .configureHelp({ showGlobalOptions: false })
    .addHelpText('after', examples('docent dev', 'docent dev --port 0 --json'))
    .action(act(dev));
}
