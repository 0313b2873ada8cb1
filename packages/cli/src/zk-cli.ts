// What to tell someone who types the words of zkCli.sh, the shell that comes with ZooKeeper.

const CREDENTIALS = 'give credentials with --auth-file or ZK_AUTH';
const QUOTAS = 'docent has no quotas, so use zkCli for this';
const NO_SHELL = 'docent is no shell: each command opens a session and closes it';
const SERVER = 'use --connect host:2181, or set ZK_CONNECT';

const COMMANDS = new Map(
  Object.entries({
    addauth: CREDENTIALS,
    addwatch: 'use docent watch',
    close: NO_SHELL,
    config: 'use docent get /zookeeper/config',
    connect: SERVER,
    delete: 'use docent rm',
    deleteall: 'use docent rm -r',
    delquota: QUOTAS,
    getacl: 'use docent acl',
    getallchildrennumber: 'use docent ls -r, and count the lines',
    getephemerals: 'docent stat -r shows the owner of each ephemeral node',
    history: NO_SHELL,
    listquota: QUOTAS,
    ls2: 'use docent ls -l',
    printwatches: 'use docent watch',
    quit: NO_SHELL,
    reconfig: 'docent cannot change an ensemble, so use zkCli for this',
    redo: NO_SHELL,
    removewatches: 'docent watch ends its watches when it ends',
    rmr: 'use docent rm -r',
    setacl: 'use docent acl set',
    setquota: QUOTAS,
    sync: NO_SHELL,
    version: "use docent --version, or docent status for the servers'",
  }),
);

const GLOBAL_OPTIONS = new Map([
  ['-server', SERVER],
  ['-timeout', 'use --session-timeout, with a unit'],
  ['-client-configuration', 'use --auth-file and the --tls-* options'],
  ['-waitforconnection', 'docent always waits, for up to --connect-timeout'],
]);

const OPTIONS = new Map([
  ['create -s', 'use --sequential'],
  ['create -e', 'an ephemeral node would go as soon as docent ends; docent run holds a lock'],
  ['create -t', 'use --ttl, with a unit'],
  ['get -s', 'use docent stat'],
  ['get -w', 'use docent watch'],
  ['ls -R', 'use -r'],
  ['ls -s', 'use -l'],
  ['ls -w', 'use docent watch'],
  ['rm -v', 'use --if-version'],
  ['set -s', 'use docent stat afterwards'],
  ['set -v', 'use --if-version'],
  ['stat -w', 'use docent watch'],
]);

/**
 * Says what stands for a word of zkCli's in a command line that has failed to parse, if one is to
 * blame. `message` is commander's, and `command` the one that was named.
 */
export function zkCliAdvice(
  message: string,
  command: string | undefined,
  args: readonly string[],
): string | undefined {
  const [, kind, word = ''] = /unknown (command|option) '([^']*)'/.exec(message) ?? [];
  // Commander reads these as short options in a row, and so stumbles on something else.
  const long = args.find((each) => GLOBAL_OPTIONS.has(each));
  const [blamed, advice] = long
    ? [long, GLOBAL_OPTIONS.get(long)]
    : kind === 'command' && command === undefined
      ? [word, COMMANDS.get(word.toLowerCase())]
      : [word, OPTIONS.get(`${command} ${word}`)];
  return advice && `${blamed} is zkCli's; ${advice}`;
}
