import { type Network, VERSION } from '@zk-docent/transport-fake';
import type { Traffic } from './traffic';

/** Clients read the number. The rest tells a person what has answered. */
const FULL_VERSION = `${VERSION}-docent-fake, in memory`;

const NOT_SERVING = 'This ZooKeeper instance is not currently serving requests\n';

/** A server knows these too, but by default answers that they are not allowed. */
const NOT_ALLOWED = 'conf cons crst dirs dump gtmk hash srst stat stmk wchp wchs'.split(' ');

const lines = (all: readonly string[]): string => all.map((line) => `${line}\n`).join('');

const modeOf = ({ server }: Network): string =>
  server.state === 'read-only' ? 'read-only' : 'standalone';

/** As on a server, the connection that asks is one of them. */
const connectionsOf = ({ links }: Network): number => links.size + 1;

function srvr(network: Network, { latency, received, sent, outstanding }: Traffic): string {
  const { zxid, tree } = network.server.store;
  return lines([
    `Zookeeper version: ${FULL_VERSION}`,
    `Latency min/avg/max: ${latency.min}/${latency.avg}/${latency.max}`,
    `Received: ${received}`,
    `Sent: ${sent}`,
    `Connections: ${connectionsOf(network)}`,
    `Outstanding: ${outstanding}`,
    `Zxid: 0x${zxid.toString(16)}`,
    `Mode: ${modeOf(network)}`,
    `Node count: ${tree.nodes.size}`,
  ]);
}

function mntr(network: Network, { latency, received, sent, outstanding }: Traffic): string {
  const { tree, watches } = network.server.store;
  const figures = {
    version: FULL_VERSION,
    server_state: modeOf(network),
    min_latency: latency.min,
    avg_latency: latency.avg,
    max_latency: latency.max,
    packets_received: received,
    packets_sent: sent,
    num_alive_connections: connectionsOf(network),
    outstanding_requests: outstanding,
    znode_count: tree.nodes.size,
    watch_count: [...network.links].reduce((sum, link) => sum + watches.count(link), 0),
    ephemerals_count: [...tree.nodes.values()].filter(({ owner }) => owner !== 0n).length,
  };
  return lines(Object.entries(figures).map(([name, value]) => `zk_${name}\t${value}`));
}

/** Each session's data watches. A server leaves out the watches on children, too. */
function wchc({ links, server }: Network): string {
  const sessions = [...links].flatMap((link) => {
    const paths = [...server.store.watches.data.pathsOf(link)].map((path) => `\t${path}`);
    return paths.length > 0 ? [`0x${link.sessionId.toString(16)}`, ...paths] : [];
  });
  return lines([...sessions, '']);
}

const REPORTS = new Map(Object.entries({ srvr, mntr, wchc }));

/** The answer to a four-letter word, or nothing if ZooKeeper has no such word. */
export function answerWord(word: string, network: Network, traffic: Traffic): string | undefined {
  const { state, reaper } = network.server;
  if (word === 'ruok') return 'imok';
  if (word === 'isro') return { running: 'rw', 'read-only': 'ro', stopped: 'null' }[state];
  if (word === 'envi') return lines(['Environment:', `zookeeper.version=${FULL_VERSION}`]);
  if (NOT_ALLOWED.includes(word)) {
    return `${word} is not executed because it is not in the whitelist.\n`;
  }
  const report = REPORTS.get(word);
  if (!report) return undefined;
  if (state === 'stopped') return NOT_SERVING;
  reaper.catchUp();
  return report(network, traffic);
}
