import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.concurrent.TimeUnit.SECONDS;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.*;
import java.net.Socket;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.curator.framework.CuratorFramework;
import org.apache.curator.framework.CuratorFrameworkFactory;
import org.apache.curator.framework.recipes.atomic.DistributedAtomicLong;
import org.apache.curator.framework.recipes.leader.LeaderLatch;
import org.apache.curator.framework.recipes.locks.*;
import org.apache.curator.retry.RetryNTimes;
import org.apache.zookeeper.KeeperException.ThrottledOpException;
import org.apache.zookeeper.data.Stat;

/** A worker on real Curator, with the same orders, input and journal as a worker on Docent. */
public final class CuratorWorker {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final AtomicInteger LEASES = new AtomicInteger();
  private static JsonNode orders;
  private static Random dice;
  private static FileOutputStream journal;
  private static Socket resource;
  private static BufferedReader answers;
  private static CuratorFramework client;
  private static volatile boolean finishing;

  private interface Round {
    void run() throws Exception;
  }

  public static void main(String[] args) throws Exception {
    Thread.setDefaultUncaughtExceptionHandler((thread, error) -> {
      error.printStackTrace();
      Runtime.getRuntime().halt(1);
    });
    orders = JSON.readTree(args[0]);
    dice = new Random(orders.get("seed").asLong());
    journal = new FileOutputStream(orders.get("file").asText(), true);
    resource = new Socket("127.0.0.1", orders.get("resourcePort").asInt());
    resource.setTcpNoDelay(true);
    answers = new BufferedReader(new InputStreamReader(resource.getInputStream(), UTF_8));
    client = CuratorFrameworkFactory.builder()
        .connectString(orders.get("connectString").asText())
        .sessionTimeoutMs(orders.get("sessionTimeout").asInt())
        .connectionTimeoutMs(orders.get("sessionTimeout").asInt())
        // It would learn the servers' own addresses, and go around the proxies.
        .ensembleTracker(false)
        .retryPolicy(new RetryNTimes(10, 100))
        .build();
    client.start();

    var threads = new ArrayList<Thread>();
    for (Round round : List.<Round>of(
        () -> lock("mutex", "exclusive", new InterProcessMutex(client, "/chaos/mutex")),
        CuratorWorker::readOrWrite, CuratorWorker::permit, CuratorWorker::stand, CuratorWorker::count)) {
      threads.add(new Thread(() -> repeat(round)));
    }
    threads.forEach(Thread::start);
    var input = new BufferedReader(new InputStreamReader(System.in, UTF_8));
    input.readLine();
    finishing = true;
    for (Thread thread : threads) thread.join();
    write(event("idle").put("session", Long.toUnsignedString(session())));
    input.readLine();
    client.blockUntilConnected();
    write(event("connected"));
    input.readLine();
  }

  private static long session() throws Exception {
    client.blockUntilConnected();
    return client.getZookeeperClient().getZooKeeper().getSessionId();
  }

  private static void repeat(Round round) {
    while (!finishing) {
      try {
        Thread.sleep(dice.nextInt(80));
        round.run();
      } catch (Exception error) {
        // How Curator fails under faults is not on trial. A worker that never recovers is caught.
        System.out.println(System.nanoTime() / 1000 + " " + error);
        if (error instanceof ThrottledOpException) dropOrphans();
      }
    }
  }

  /**
   * Curator does not repeat a throttled delete, and says nothing of one in the background. The node
   * would block everybody for as long as the session lives, so the session has to go.
   */
  private static void dropOrphans() {
    try {
      if (orders.get("throttled").asBoolean()) client.getZookeeperClient().reset();
    } catch (Exception error) {
      System.out.println(System.nanoTime() / 1000 + " " + error);
    }
  }

  /** A wait that fails may have been one for an orphan of its own. */
  private static boolean won(boolean granted) {
    if (!granted) dropOrphans();
    return granted;
  }

  private static void readOrWrite() throws Exception {
    var both = new InterProcessReadWriteLock(client, "/chaos/read-write");
    if (dice.nextInt(3) == 0) lock("read-write", "exclusive", both.writeLock());
    else lock("read-write", "shared", both.readLock());
  }

  private static void lock(String name, String mode, InterProcessMutex lock) throws Exception {
    var path = InterProcessMutex.class.getDeclaredMethod("getLockPath");
    path.setAccessible(true);
    if (!won(lock.acquire(10, SECONDS))) return;
    try {
      hold(name, mode, (String) path.invoke(lock));
    } finally {
      lock.release();
    }
  }

  private static void permit() throws Exception {
    var semaphore = new InterProcessSemaphoreV2(client, "/chaos/semaphore", orders.get("permits").asInt());
    try (Lease lease = semaphore.acquire(10, SECONDS)) {
      if (won(lease != null)) hold("semaphore", "permit", "/chaos/semaphore/leases/" + lease.getNodeName());
    }
  }

  private static void stand() throws Exception {
    try (var latch = new LeaderLatch(client, "/chaos/election", orders.get("worker").asText())) {
      latch.start();
      // Not getOurPath, which after a reconnection may be a newer node that has not been elected.
      if (won(latch.await(10, SECONDS))) hold("election", "exclusive", latch.getLastPathIsLeader());
    }
  }

  private static void count() throws Exception {
    var counter = new DistributedAtomicLong(client, "/chaos/counter", new RetryNTimes(10, 5));
    var result = counter.add(Long.parseLong(orders.get("unit").asText()));
    if (result.succeeded()) write(event("added").put("value", result.postValue().toString()));
    Thread.sleep(orders.get("counterRest").asInt());
  }

  private static void hold(String lock, String mode, String node) throws Exception {
    ObjectNode grant = event("grant");
    Stat stat = client.checkExists().forPath(node);
    if (stat == null) return;
    String lease = orders.get("worker").asText() + "#" + LEASES.incrementAndGet();
    String token = Long.toString(stat.getCzxid());
    write(grant.put("lease", lease).put("lock", lock).put("mode", mode).put("token", token));
    String asker = lock + " " + lease + " " + token;
    String read = mode.equals("exclusive") ? ask(asker) : "refused";
    Thread.sleep(lock.equals("election") ? 100 + dice.nextInt(300) : 5 + dice.nextInt(55));
    if (!read.equals("refused")) ask(asker + " " + (Long.parseLong(read) + 1));
    // Curator cannot say whether it still holds. A transaction can: it passes through a quorum.
    ObjectNode held = event("held").put("lease", lease);
    client.transaction().forOperations(client.transactionOp().check().forPath(node));
    write(held);
  }

  private static synchronized String ask(String line) throws IOException {
    resource.getOutputStream().write((line + "\n").getBytes(UTF_8));
    return answers.readLine();
  }

  /** An event is stamped when it is made, not when it is written. */
  private static ObjectNode event(String type) {
    return JSON.createObjectNode()
        .put("at", System.nanoTime() / 1000)
        .put("by", orders.get("worker").asText())
        .put("type", type);
  }

  private static void write(ObjectNode event) throws IOException {
    byte[] line = (event + "\n").getBytes(UTF_8);
    synchronized (journal) {
      journal.write(line);
    }
  }
}
