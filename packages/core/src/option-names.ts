/** What other libraries call an option of ours. */
const BORROWED: Readonly<Record<string, readonly string[]>> = {
  timeout: ['deadline', 'wait', 'waitTime', 'waitTimeout', 'maxWait', 'acquireTimeout', 'blocking'],
  signal: ['abortSignal', 'abortController', 'cancelToken', 'cancellationToken'],
  retry: ['retries', 'retryCount', 'maxRetries', 'retryPolicy', 'retryStrategy'],
  retries: ['maxRetries', 'retryCount', 'attempts', 'maxAttempts', 'times'],
  delay: ['sleep', 'interval', 'retryDelay', 'sleepMsBetweenRetries'],
  base: ['minTimeout', 'baseSleepTime', 'initialDelay', 'delay'],
  ceiling: ['maxTimeout', 'maxSleep', 'maxDelay'],
  mode: ['ephemeral', 'sequential', 'sequence', 'container', 'flags', 'createMode'],
  parents: ['recursive', 'makepath', 'mkdirp', 'createParents', 'creatingParentsIfNeeded'],
  protected: ['withProtection', 'protection', 'useProtection'],
  version: ['expectedVersion', 'ifVersion', 'withVersion', 'ifMatch'],
  watch: ['watcher', 'listener', 'onChange'],
  fence: ['lease', 'fencingToken'],
  id: ['identifier', 'participantId'],
  max: ['maxLeases', 'maxPermits', 'permits', 'concurrency', 'limit'],
  permits: ['qty', 'leases', 'weight'],
  size: ['memberQty', 'numClients', 'parties'],
  depth: ['maxDepth'],
  initial: ['initialValue', 'seedValue', 'defaultValue'],
  upTo: ['pruneUpTo'],
  pruneUpTo: ['upTo'],
  credentials: ['auth', 'authData', 'authInfo', 'authorization', 'password'],
  sasl: ['kerberos', 'gssapi', 'jaas'],
  followEnsemble: ['ensembleTracker'],
  compression: ['compress', 'compressed', 'enableCompression', 'compressionProvider', 'gzip'],
  drain: ['drainMs', 'drainTimeout', 'grace', 'gracePeriod', 'graceful'],
  defaultAcl: ['acl', 'acls', 'aclProvider'],
  namespace: ['chroot'],
  connectTimeout: ['connectionTimeout'],
  readOnly: ['canBeReadOnly'],
  tls: ['ssl', 'useSsl', 'useTls', 'secure', 'ca', 'cert', 'pfx'],
  ca: ['caFile', 'caPath', 'caCert', 'rootCerts', 'trustStore'],
  cert: ['certFile', 'certPath', 'certificate', 'clientCert', 'keyStore'],
  key: ['keyFile', 'keyPath', 'privateKey', 'clientKey'],
  passphrase: ['password', 'keyPassword'],
};

const TO_THE_CALL = 'give it to the call that waits, such as acquire or start';
const TO_CONNECT = 'give it to connect';
const TO_THE_RECIPE = "give it to the recipe's constructor";

/** Where our own options belong. Words as common as `id` and `data` prove nothing, and are left out. */
export const HOMES: ReadonlyMap<string, string> = new Map(
  Object.entries({
    timeout: `${TO_THE_CALL}; connect has connectTimeout and sessionTimeout`,
    signal: TO_THE_CALL,
    retry: 'give it to connect, or to a call of the client',
    retries: 'use Retry.times(retries) or Retry.exponential({ retries })',
    acl: 'give defaultAcl to connect, or acl to create; setAcl changes a node that exists',
    fence: 'only a transaction can be fenced: client.transaction([…], { fence })',
    version: 'set, delete and setAcl of the client take it',
    mode: 'create and PersistentNode take it',
    ttl: 'create and PersistentNode take it',
    parents: 'create takes it; upsert and ensurePath make parents by themselves',
    guaranteed: 'delete takes it',
    watch: 'get, exists and children of the client take it',
    recursive: 'watch takes it; deleteRecursive and walk cover a whole tree',
    permits: "give it to a semaphore's acquire",
    requeue: "give it to a LeaderSelector's run",
    layout: 'give it to the constructor of a recipe that has layouts, such as Mutex',
    giveUpOnSuspend: TO_THE_RECIPE,
    bits: TO_THE_RECIPE,
    tls: 'give tls to connect with no transport, or to the transport: wireTransport({ tls })',
    maxReplySize: 'give it to the transport: wireTransport({ maxReplySize })',
    credentials: TO_CONNECT,
    sasl: TO_CONNECT,
    followEnsemble: TO_CONNECT,
    defaultAcl: TO_CONNECT,
    namespace: TO_CONNECT,
    sessionTimeout: TO_CONNECT,
    connectTimeout: TO_CONNECT,
    readOnly: TO_CONNECT,
  }),
);

/** A name without its case, its separators and its unit: `TIMEOUT_MS` is `timeout`. */
export function bare(name: string): string {
  const letters = name.toLowerCase().replace(/[-_\s]/g, '');
  return letters.replace(/(?<=.{3})(?:in)?(?:ms|millis|milliseconds|secs?|seconds)$/, '');
}

function isSlipOf(typed: string, name: string): boolean {
  if (typed === name || typed === `${name}s`) return true;
  let at = 0;
  while (typed[at] === name[at]) at++;
  const [a, b] = [typed.slice(at), name.slice(at)];
  if (a.length > 1 && a[0] === b[1] && a[1] === b[0] && a.slice(2) === b.slice(2)) return true;
  // One letter turns `data` into `date`, and `watch` into `batch`: those are words of their own.
  if (name.length < 5 || at === 0) return false;
  return a.slice(1) === b || a === b.slice(1) || a.slice(1) === b.slice(1);
}

/** The one of `names` that `key` plainly stands for: misspelt, or as another library calls it. */
export function meantBy(key: string, names: readonly string[]): string | undefined {
  const typed = bare(key);
  return (
    names.find((name) => isSlipOf(typed, bare(name))) ??
    names.find((name) => BORROWED[name]?.some((other) => bare(other) === typed))
  );
}
