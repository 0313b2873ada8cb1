/** What one server says of itself. What it does not say is null. */
export interface Report {
  server: string;
  state: 'serving' | 'not-serving' | 'not-allowed' | 'unreachable';
  role: string | null;
  version: string | null;
  /** Of requests, in milliseconds, as the server measures it. */
  latency: { min: number; avg: number; max: number } | null;
  connections: number | null;
  outstanding: number | null;
  nodes: number | null;
  watches: number | null;
  ephemerals: number | null;
  zxid: string | null;
  /** Why something is missing, and what to do. */
  note: string | null;
}

const REFUSED = /not in the whitelist/;

const allow = (words: string): string =>
  `the server does not allow ${words}; add it to 4lw.commands.whitelist`;

function verdict(role: string | null, srvr: string, mntr: string): Pick<Report, 'state' | 'note'> {
  const refused = Object.entries({ srvr, mntr }).filter(([, answer]) => REFUSED.test(answer));
  const note = refused.length > 0 ? allow(refused.map(([word]) => word).join(',')) : null;
  if (role) return { state: 'serving', note };
  if (/not currently serving/.test(srvr + mntr)) {
    return { state: 'not-serving', note: 'it is starting or has no quorum; check its peers' };
  }
  if (note) return { state: 'not-allowed', note };
  return { state: 'unreachable', note: 'no ZooKeeper answered; check the port, and if it is TLS' };
}

/** Reads the answers to `srvr` and `mntr`. Either is enough for the role. */
export function reportOf(server: string, srvr: string, mntr: string): Report {
  const field = (label: string, key: string): string | null =>
    new RegExp(`^(?:${label}:|zk_${key})\\s+(.+)$`, 'm').exec(`${srvr}\n${mntr}`)?.[1] ?? null;
  // A server writes decimals as its locale does.
  const toNumber = (text: string): number => Number(text.replace(',', '.'));
  const count = (label: string, key: string): number | null => {
    const text = field(label, key);
    return text === null ? null : toNumber(text);
  };
  const role = field('Mode', 'server_state');
  const times = /^Latency min\/avg\/max: (.+)$/m.exec(srvr)?.[1]?.split('/').map(toNumber);
  const [min, avg, max] = times ?? ['min', 'avg', 'max'].map((k) => count(k, `${k}_latency`));
  const { state, note } = verdict(role, srvr, mntr);
  return {
    server,
    state,
    role,
    version: /^[\d.]+/.exec(field('Zookeeper version', 'version') ?? '')?.[0] ?? null,
    latency: min != null && avg != null && max != null ? { min, avg, max } : null,
    connections: count('Connections', 'num_alive_connections'),
    outstanding: count('Outstanding', 'outstanding_requests'),
    nodes: count('Node count', 'znode_count'),
    watches: count('Watches', 'watch_count'),
    ephemerals: count('Ephemerals', 'ephemerals_count'),
    zxid: field('Zxid', 'zxid'),
    note,
  };
}
