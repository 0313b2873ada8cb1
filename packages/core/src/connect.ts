import { Deadline } from './calls/deadline';
import { Client } from './client';
import { ZkError } from './errors';
import { Core } from './core';
import { type ConnectOptions, settingsFrom } from './settings';

/**
 * Opens a session with one of the servers in `connectString`, such as `zk1:2181,zk2:2181/app`.
 * If none answers within `connectTimeout`, it rejects with a `TIMEOUT` that names each address and
 * its error, or with `AUTH_FAILED` if `sasl` stood in the way. Close the client when done:
 * until then it keeps the process alive.
 */
export async function connect(connectString: string, options: ConnectOptions): Promise<Client> {
  const core = new Core(settingsFrom(connectString, options));
  const { connector, settings, runtime } = core;
  const client = new Client(core);
  try {
    await new Deadline(core, 'connect', undefined, { signal: options.signal }).wait(
      (resolve, reject) => {
        const stop = connector.observe({ up: resolve, refused: reject });
        const timer = runtime.after(settings.connectTimeout, () => {
          const { report, errors } = connector.dialer;
          const unproven = settings.sasl && errors.some(({ code }) => code === 'AUTH_FAILED');
          const problem = unproven
            ? `the client could not authenticate in ${settings.connectTimeout} ms`
            : `ZooKeeper was out of reach for ${settings.connectTimeout} ms; ` +
              'check the addresses and that the servers run';
          const detail = `${problem}. Tried ${report}`;
          const cause = new AggregateError(errors, 'no address could be connected to');
          reject(
            new ZkError(unproven ? 'AUTH_FAILED' : 'TIMEOUT', {
              operation: 'connect',
              detail,
              cause,
            }),
          );
        });
        connector.dial();
        return () => {
          stop();
          timer.cancel();
        };
      },
    );
  } catch (error) {
    await connector.close();
    throw error;
  }
  return client;
}
