import static java.util.concurrent.TimeUnit.MILLISECONDS;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.curator.framework.CuratorFramework;
import org.apache.curator.framework.recipes.barriers.*;
import org.apache.curator.framework.recipes.locks.*;
import org.apache.curator.framework.recipes.shared.SharedCount;

/** Locks, the semaphore and barriers. */
final class Locks {
  static void offer(Remote session, CuratorFramework client) {
    session
        .query("mutex", args -> mutex(new InterProcessMutex(client, Remote.path(args)), thread()))
        .query("readWriteLock", args -> {
          var lock = new InterProcessReadWriteLock(client, Remote.path(args), Remote.bytes(args, "data"));
          Executor thread = thread();
          return List.of(mutex(lock.readLock(), thread).handle, mutex(lock.writeLock(), thread).handle);
        })
        .query("multiLock", args -> {
          var paths = new ArrayList<String>();
          args.get("paths").forEach(path -> paths.add(path.asText()));
          return lock(new InterProcessMultiLock(client, paths), thread());
        })
        .action("revoke", args -> Revoker.attemptRevoke(client, Remote.path(args)))
        .query("semaphore", args -> semaphore(client, args))
        .query("barrier", args -> barrier(new DistributedBarrier(client, Remote.path(args))))
        .query("doubleBarrier", args ->
            doubleBarrier(new DistributedDoubleBarrier(client, Remote.path(args), args.get("size").asInt())));
  }

  private static Executor thread() {
    return Executors.newSingleThreadExecutor();
  }

  private static Remote lock(InterProcessLock lock, Executor thread) {
    return new Remote()
        .query("acquire", args -> {
          if (args.has("timeout")) return lock.acquire(Remote.timeout(args), MILLISECONDS);
          lock.acquire();
          return true;
        })
        .action("release", args -> lock.release())
        .query("held", args -> lock.isAcquiredInThisProcess())
        .action("bump", args -> {
          Path file = Path.of(args.get("file").asText());
          for (int left = args.get("times").asInt(); left > 0; left--) {
            lock.acquire();
            try {
              String text = Files.exists(file) ? Files.readString(file).trim() : "";
              Files.writeString(file, Long.toString(text.isEmpty() ? 1 : Long.parseLong(text) + 1));
            } finally {
              lock.release();
            }
          }
        })
        .pin(thread, "acquire", "release", "bump");
  }

  private static Remote mutex(InterProcessMutex mutex, Executor thread) {
    var revocations = new AtomicInteger();
    return lock(mutex, thread)
        .query("participants", args -> new ArrayList<>(mutex.getParticipantNodes()))
        .action("makeRevocable", args -> mutex.makeRevocable(lock -> revocations.incrementAndGet()))
        .query("revocations", args -> revocations.get());
  }

  private static Remote semaphore(CuratorFramework client, JsonNode options) throws Exception {
    int max = options.get("max").asInt();
    InterProcessSemaphoreV2 semaphore;
    if (options.has("countPath")) {
      var count = new SharedCount(client, options.get("countPath").asText(), max);
      count.start();
      semaphore = new InterProcessSemaphoreV2(client, Remote.path(options), count);
    } else {
      semaphore = new InterProcessSemaphoreV2(client, Remote.path(options), max);
    }
    if (options.has("data")) semaphore.setNodeData(Remote.bytes(options, "data"));
    var leases = new ConcurrentLinkedQueue<Lease>();
    return new Remote()
        .query("acquire", args -> {
          var taken = semaphore.acquire(args.path("permits").asInt(1), Remote.timeout(args), MILLISECONDS);
          return taken != null && leases.addAll(taken);
        })
        .action("release", args -> {
          for (int left = args.path("permits").asInt(leases.size()); left > 0; left--) {
            leases.remove().close();
          }
        })
        .query("participants", args -> semaphore.getParticipantNodes());
  }

  private static Remote barrier(DistributedBarrier barrier) {
    return new Remote()
        .action("set", args -> barrier.setBarrier())
        .action("remove", args -> barrier.removeBarrier())
        .query("wait", args -> barrier.waitOnBarrier(Remote.timeout(args), MILLISECONDS));
  }

  private static Remote doubleBarrier(DistributedDoubleBarrier barrier) {
    return new Remote()
        .query("enter", args -> barrier.enter(Remote.timeout(args), MILLISECONDS))
        .query("leave", args -> barrier.leave(Remote.timeout(args), MILLISECONDS));
  }
}
