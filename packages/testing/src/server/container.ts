import { ZkError } from '@zk-docent/core';
import type * as Testcontainers from 'testcontainers';
import { baseConfig, configLines, propertyFlags, type ServerOptions } from './config';
import { fourLetterWord, freePort, LOOPBACK } from './ports';
import type { TestServer } from './test-server';

const IMAGE = 'zookeeper:3.9';

function loadTestcontainers(): typeof Testcontainers {
  try {
    // eslint-disable-next-line @typescript-eslint/no-require-imports -- bundlers follow an import(), and Jest refuses one
    return require('testcontainers') as typeof Testcontainers;
  } catch (cause) {
    const detail =
      'DOCENT_TEST_BACKEND=docker needs testcontainers; npm install -D testcontainers@11';
    throw new ZkError('UNSUPPORTED', { detail, cause });
  }
}

/** Runs one server in a local Docker engine, through testcontainers. */
export async function startContainer(options: ServerOptions): Promise<TestServer> {
  if (options.tls || options.sasl || options.readOnlyMode) {
    const detail = 'tls, sasl and readOnlyMode need a local JVM; unset DOCENT_TEST_BACKEND';
    throw new ZkError('UNSUPPORTED', { detail });
  }
  const { GenericContainer, Wait } = loadTestcontainers();
  const port = await freePort();

  class LoopbackContainer extends GenericContainer {
    // Docker would publish the port on every interface.
    protected override async beforeContainerCreated(): Promise<void> {
      this.hostConfig.PortBindings = { '2181/tcp': [{ HostIp: LOOPBACK, HostPort: `${port}` }] };
    }
  }
  const start = (): Promise<Testcontainers.StartedTestContainer> =>
    new LoopbackContainer(IMAGE)
      .withExposedPorts({ container: 2181, host: port })
      .withEnvironment({
        ZOO_CFG_EXTRA: configLines({ ...baseConfig(options), ...options.config }).join(' '),
        JVMFLAGS: [...(options.jvmFlags ?? []), ...propertyFlags(options)].join(' '),
      })
      .withWaitStrategy(Wait.forSuccessfulCommand('echo srvr | nc 127.0.0.1 2181 | grep Mode'))
      .start();

  let container = await start();
  const close = async (): Promise<void> => void (await container.stop());
  const needsJvm = (): never => {
    const detail = 'freezing a server needs a local JVM; unset DOCENT_TEST_BACKEND';
    throw new ZkError('UNSUPPORTED', { detail });
  };
  return {
    connectString: `${LOOPBACK}:${port}`,
    port,
    securePort: undefined,
    pid: undefined,
    command: (word) => fourLetterWord(port, word),
    freeze: needsJvm,
    thaw: needsJvm,
    // Stopping it through testcontainers would be final, so the server's process is ended instead.
    kill: async () => void (await container.exec(['kill', '1'])),
    async restart({ wipe = false } = {}) {
      if (!wipe) return container.restart({ timeout: 0 });
      await close();
      container = await start();
    },
    close,
    [Symbol.asyncDispose]: close,
  };
}
