import { existsSync } from 'node:fs';
import { readdir } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { ZkError } from '@zk-docent/core';
import { unpackDebian } from './debian';

/** Debian packages, each with the jars to take from it. */
export type DebianJars = Readonly<Record<string, readonly string[]>>;

const NETTY = 'common buffer codec handler resolver transport transport-native-epoll';

/** What a ZooKeeper server or client needs, TLS included. */
export const ZOOKEEPER_JARS: DebianJars = {
  'libzookeeper-java': ['zookeeper', 'zookeeper-jute'],
  'libslf4j-java': ['slf4j-api', 'slf4j-simple'],
  'libdropwizard-metrics-java': ['metrics-core'],
  'libsnappy-java': ['snappy-java'],
  'libcommons-io-java': ['commons-io'],
  'libnetty-java': [...NETTY.split(' '), 'transport-native-unix-common'].map((n) => `netty-${n}`),
};

/** The paths of these jars: the installed ones if all are there, else copies in the cache. */
export async function debianJars(
  name: string,
  jars: DebianJars,
  advice: string,
): Promise<string[]> {
  const under = (root: string): string[] =>
    Object.values(jars).flatMap((names) =>
      names.map((jar) => join(root, 'usr/share/java', `${jar}.jar`)),
    );
  if (under('/').every((jar) => existsSync(jar))) return under('/');
  return under(await unpackDebian(name, Object.keys(jars), advice));
}

/** The class path of a server: from `ZOOKEEPER_HOME` if that is set, else from Debian's packages. */
export async function serverJars(): Promise<string[]> {
  const home = process.env.ZOOKEEPER_HOME;
  if (!home) {
    const advice =
      'install libzookeeper-java, or set ZOOKEEPER_HOME to an unpacked apache-zookeeper-*-bin release';
    return debianJars('ZooKeeper', ZOOKEEPER_JARS, advice);
  }
  const jars: string[] = [];
  for (const folder of [resolve(home), resolve(home, 'lib')]) {
    const files = await readdir(folder).catch(() => []);
    jars.push(...files.filter((file) => file.endsWith('.jar')).map((file) => join(folder, file)));
  }
  if (!jars.some((jar) => /zookeeper[^/]*\.jar$/.test(jar))) {
    throw new ZkError('BAD_ARGUMENTS', {
      detail: `ZOOKEEPER_HOME (${home}) has no ZooKeeper jar; point it at an unpacked apache-zookeeper-*-bin release, or unset it`,
    });
  }
  return jars;
}
