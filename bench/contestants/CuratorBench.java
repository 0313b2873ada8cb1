import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.apache.curator.framework.CuratorFramework;
import org.apache.curator.framework.CuratorFrameworkFactory;
import org.apache.curator.framework.recipes.atomic.DistributedAtomicLong;
import org.apache.curator.framework.recipes.leader.LeaderLatch;
import org.apache.curator.framework.recipes.locks.InterProcessMutex;
import org.apache.curator.framework.recipes.locks.InterProcessSemaphoreV2;
import org.apache.curator.retry.RetryNTimes;

/** Runs the benchmark's jobs on Curator, a thread for each contender. Calls come as JSON lines. */
public class CuratorBench {
  /** One cycle. It gives its own duration in nanoseconds if only a part of it counts, else 0. */
  interface Cycle {
    long run() throws Exception;
  }

  static final ObjectMapper JSON = new ObjectMapper();
  static final ExecutorService THREADS = Executors.newCachedThreadPool();

  public static void main(String[] args) throws Exception {
    BufferedReader input = new BufferedReader(new InputStreamReader(System.in));
    for (String line; (line = input.readLine()) != null; ) {
      JsonNode call = JSON.readTree(line);
      Object answer = Map.of("id", call.get("id"), "value", run(call.get("args")));
      System.out.println(JSON.writeValueAsString(answer));
    }
    System.exit(0);
  }

  static Cycle failover(List<CuratorFramework> clients, String path) throws Exception {
    LeaderLatch[] leading = {new LeaderLatch(clients.get(0), path)};
    leading[0].start();
    leading[0].await();
    int[] turn = {1};
    return () -> {
      LeaderLatch leader = leading[0];
      LeaderLatch follower = leading[0] = new LeaderLatch(clients.get(turn[0]++ % 2), path);
      follower.start();
      while (follower.getOurPath() == null) Thread.sleep(1);
      Thread.sleep(20);
      long began = System.nanoTime();
      leader.close();
      follower.await();
      return System.nanoTime() - began;
    };
  }

  static Cycle cycle(String kind, List<CuratorFramework> all, CuratorFramework client, String path)
      throws Exception {
    switch (kind) {
      case "mutex":
        InterProcessMutex mutex = new InterProcessMutex(client, path);
        return () -> {
          mutex.acquire();
          mutex.release();
          return 0;
        };
      case "job":
        return () -> {
          InterProcessMutex fresh = new InterProcessMutex(client, path + "/" + UUID.randomUUID());
          fresh.acquire();
          fresh.release();
          return 0;
        };
      case "semaphore":
        InterProcessSemaphoreV2 semaphore = new InterProcessSemaphoreV2(client, path, 4);
        return () -> {
          semaphore.acquire().close();
          return 0;
        };
      case "counter":
        DistributedAtomicLong counter =
            new DistributedAtomicLong(client, path, new RetryNTimes(Integer.MAX_VALUE, 0));
        return () -> {
          if (!counter.increment().succeeded()) throw new IllegalStateException("gave up");
          return 0;
        };
      default:
        return failover(all, path);
    }
  }

  static long cpuTime() {
    return ProcessHandle.current().info().totalCpuDuration().orElseThrow().toNanos();
  }

  static Map<String, Double> run(JsonNode job) throws Exception {
    String kind = job.get("kind").asText();
    int contenders = job.get("contenders").asInt();
    int paths = job.get("paths").asInt();
    int cycles = job.get("cycles").asInt();
    List<CuratorFramework> clients = new ArrayList<>();
    for (int at = 0; at < job.get("sessions").asInt(); at++) {
      String server = job.get("connectString").asText();
      clients.add(CuratorFrameworkFactory.newClient(server, 30000, 15000, new RetryNTimes(3, 100)));
      clients.get(at).start();
      clients.get(at).blockUntilConnected();
    }

    long[] latencies = new long[contenders * cycles];
    CountDownLatch ready = new CountDownLatch(contenders);
    CountDownLatch go = new CountDownLatch(1);
    List<Future<?>> running = new ArrayList<>();
    for (int at = 0; at < contenders; at++) {
      String path = job.get("root").asText() + "/" + at % paths;
      Cycle cycle = cycle(kind, clients, clients.get(at % clients.size()), path);
      if (at < paths) cycle.run();
      int offset = at * cycles;
      running.add(
          THREADS.submit(
              () -> {
                ready.countDown();
                go.await();
                for (int done = 0; done < cycles; done++) {
                  long began = System.nanoTime();
                  long own = cycle.run();
                  latencies[offset + done] = own > 0 ? own : System.nanoTime() - began;
                }
                return null;
              }));
    }
    ready.await();
    long cpu = cpuTime();
    long start = System.nanoTime();
    go.countDown();
    for (Future<?> each : running) each.get();
    long elapsed =
        kind.equals("failover") ? Arrays.stream(latencies).sum() : System.nanoTime() - start;
    cpu = cpuTime() - cpu;
    for (CuratorFramework client : clients) client.close();

    Arrays.sort(latencies);
    return Map.of(
        "perSecond", 1e9 * latencies.length / elapsed,
        "cpu", cpu / 1e3 / latencies.length,
        "p50", latencies[latencies.length / 2] / 1e6,
        "p99", latencies[(int) (latencies.length * 0.99)] / 1e6);
  }
}
