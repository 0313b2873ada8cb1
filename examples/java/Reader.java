import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.curator.framework.CuratorFramework;
import org.apache.curator.framework.CuratorFrameworkFactory;
import org.apache.curator.framework.recipes.locks.InterProcessMutex;
import org.apache.curator.framework.recipes.locks.InterProcessReadWriteLock;
import org.apache.curator.retry.ExponentialBackoffRetry;

/** Reads, under Curator's read lock, the price list that the Node program rewrites. */
public class Reader {
  public static void main(String[] args) throws Exception {
    Path file = Path.of(args[0]);
    try (CuratorFramework client =
        CuratorFrameworkFactory.newClient(
            System.getenv("ZK_CONNECT"), new ExponentialBackoffRetry(100, 3))) {
      client.start();
      InterProcessMutex lock = new InterProcessReadWriteLock(client, "/examples/prices").readLock();
      for (String seen = ""; !seen.contains("final"); Thread.sleep(20)) {
        lock.acquire();
        try {
          String prices = Files.exists(file) ? Files.readString(file) : "";
          if (!prices.equals(seen)) System.out.println("java reads: " + prices);
          seen = prices;
        } finally {
          lock.release();
        }
      }
    }
  }
}
