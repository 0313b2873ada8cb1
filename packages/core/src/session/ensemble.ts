import { outOfRoot } from '../paths';
import { Retry } from '../retry';
import type { Timer } from '../runtime';
import type { Settings } from '../settings';
import type { Watches } from '../watches/watches';
import type { NodeData } from '../znode';
import { label } from './addresses';
import type { Connector } from './connector';
import type { Link, LinkFailure } from './link';
import { CONFIG_PATH, membersOf, parseConfiguration, type Way } from './members';
import type { Session } from './session';

const RETRY_DELAY = 500;

/** Keeps the dialer told of the ensemble's members, as `/zookeeper/config` lists them. @internal */
export class EnsembleFollower {
  /** The newest configuration, and the session that read it. */
  private newest: { version: bigint; session: Session } | undefined;
  private uses: Way['uses'];
  private retry: Timer | undefined;
  /** What was last logged, so that no new connection repeats it. */
  private told = '';

  constructor(
    private readonly settings: Settings,
    private readonly connector: Connector,
    private readonly watches: Watches,
  ) {
    this.uses = settings.transport.encrypted ? 'secure' : 'plain';
  }

  start(): void {
    const { connector, settings } = this;
    const stop = (): void => this.retry?.cancel();
    connector.onOuterEvent = ({ path }) => void (path === CONFIG_PATH && this.read());
    connector.observe({
      // A turn later, so that `addAuth` goes first at a server that wants credentials.
      up: (link) => settings.runtime.defer(() => void (link === connector.link && this.read())),
      down: stop,
      closed: stop,
    });
  }

  private readonly read = (): void => {
    const { link } = this.connector;
    this.retry?.cancel();
    if (!link) return;
    const answer = (failure: LinkFailure | undefined, node: NodeData): void => {
      if (link !== this.connector.link) return;
      if (failure) this.failed(failure);
      else this.learn(link, node.data.toString());
    };
    const path = outOfRoot(this.settings.root, CONFIG_PATH);
    // The server keeps one watch for a path. So where the user can watch this one too, it is shared.
    if (path === undefined) link.sendOwn({ op: 'get', path: CONFIG_PATH, watch: true }, answer);
    else this.watches.read(link, 'get', path, { listener: this.read, durable: false }, answer);
  };

  private failed({ code }: LinkFailure): void {
    if (Retry.codes.includes(code)) {
      this.retry?.cancel();
      this.retry = this.settings.runtime.after(RETRY_DELAY, this.read);
    } else if (code !== 'AUTH_FAILED' && this.isNews(code)) {
      const message =
        `followEnsemble cannot read ${CONFIG_PATH} (${code}), so the client knows of no new ` +
        'servers; let it read that node';
      this.settings.log.alert({ code }, message);
    }
  }

  private learn({ session }: Link, text: string): void {
    const { newest } = this;
    const { dialer } = this.connector;
    const configuration = parseConfiguration(text);
    const { version, listings } = configuration;
    // Only a new session with a quorum shows that a lower version is that of a rebuilt ensemble.
    const mayLag = session === newest?.session || session.readOnly;
    if (newest && version < newest.version && mayLag) return;
    const { port } = dialer;
    if (this.uses === 'secure' && listings.some(({ plain }) => plain?.port === port)) {
      this.uses = 'either';
    }
    const members = membersOf(configuration, { port, uses: this.uses });
    if (members.length > 0) {
      this.newest = { version, session };
      dialer.follow(members);
    }
    const servers = members.map((member) => label(member));
    if (!this.isNews(servers.join() || 'none')) return;
    const { log } = this.settings;
    if (members.length > 0) log.write('info', { servers }, 'following the ZooKeeper ensemble');
    else log.write('warn', {}, `followEnsemble finds no server's address in ${CONFIG_PATH}`);
  }

  private isNews(what: string): boolean {
    const news = what !== this.told;
    this.told = what;
    return news;
  }
}
