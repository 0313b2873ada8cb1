import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;

/** An object whose methods Node calls by its handle. */
final class Remote {
  interface Query {
    Object call(JsonNode args) throws Exception;
  }

  interface Action {
    void run(JsonNode args) throws Exception;
  }

  static final Map<Integer, Remote> ALL = new ConcurrentHashMap<>();
  private static final AtomicInteger NEXT = new AtomicInteger();
  private static final Executor ANY_THREAD = Executors.newCachedThreadPool();

  final int handle = NEXT.getAndIncrement();
  final Map<String, Query> methods = new ConcurrentHashMap<>();
  private final Map<String, Executor> pinned = new ConcurrentHashMap<>();

  Remote() {
    ALL.put(handle, this);
  }

  Remote query(String name, Query method) {
    methods.put(name, method);
    return this;
  }

  Remote action(String name, Action method) {
    return query(name, args -> {
      method.run(args);
      return null;
    });
  }

  /** Curator's locks belong to the thread that took them. */
  Remote pin(Executor thread, String... names) {
    for (String name : names) pinned.put(name, thread);
    return this;
  }

  Executor executorOf(String name) {
    return pinned.getOrDefault(name, ANY_THREAD);
  }

  static String path(JsonNode args) {
    return args.get("path").asText();
  }

  static byte[] bytes(JsonNode args, String field) throws IOException {
    return args.hasNonNull(field) ? args.get(field).binaryValue() : null;
  }

  /** In milliseconds. With none given it is a day, which is for ever to a test. */
  static long timeout(JsonNode args) {
    return args.path("timeout").asLong(86_400_000);
  }
}
