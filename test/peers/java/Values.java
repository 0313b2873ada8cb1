import com.fasterxml.jackson.databind.JsonNode;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import org.apache.curator.RetryPolicy;
import org.apache.curator.framework.CuratorFramework;
import org.apache.curator.framework.recipes.atomic.*;
import org.apache.curator.framework.recipes.shared.*;
import org.apache.curator.framework.state.ConnectionState;
import org.apache.curator.retry.RetryNTimes;

/** Atomic numbers, SharedCount and SharedValue. Numbers travel as text, which keeps all 64 bits. */
final class Values {
  private static final RetryPolicy PERSISTENT = new RetryNTimes(10_000, 1);

  static void offer(Remote session, CuratorFramework client) {
    session
        .query("atomicLong", args -> atomic(
            new DistributedAtomicLong(client, Remote.path(args), optimism(args), promotion(args)),
            Long::valueOf))
        .query("atomicInteger", args -> atomic(
            new DistributedAtomicInteger(client, Remote.path(args), optimism(args), promotion(args)),
            Integer::valueOf))
        .query("sharedCount", args ->
            count(new SharedCount(client, Remote.path(args), args.get("seed").asInt())))
        .query("sharedValue", args ->
            value(new SharedValue(client, Remote.path(args), Remote.bytes(args, "seed"))));
  }

  private static RetryPolicy optimism(JsonNode options) {
    return options.has("lockPath") ? new RetryNTimes(0, 0) : PERSISTENT;
  }

  private static PromotedToLock promotion(JsonNode options) {
    if (!options.has("lockPath")) return null;
    return PromotedToLock.builder().lockPath(options.get("lockPath").asText()).retryPolicy(PERSISTENT).build();
  }

  private static <T> Remote atomic(DistributedAtomicNumber<T> number, Function<String, T> parse) {
    return new Remote()
        .query("get", args -> number.get().postValue().toString())
        .query("add", args -> {
          T last = number.get().postValue();
          for (int left = args.get("times").asInt(); left > 0; left--) {
            AtomicValue<T> result = number.add(parse.apply(args.get("delta").asText()));
            if (!result.succeeded()) throw new IllegalStateException("the update did not succeed");
            last = result.postValue();
          }
          return last.toString();
        })
        .action("set", args -> number.forceSet(parse.apply(args.get("value").asText())))
        .query("compareAndSet", args -> number
            .compareAndSet(parse.apply(args.get("expected").asText()), parse.apply(args.get("value").asText()))
            .succeeded());
  }

  private static Remote count(SharedCount count) throws Exception {
    var changes = new CopyOnWriteArrayList<String>();
    count.addListener(new SharedCountListener() {
      @Override
      public void countHasChanged(SharedCountReader reader, int value) {
        changes.add(Integer.toString(value));
      }

      @Override
      public void stateChanged(CuratorFramework client, ConnectionState state) {}
    });
    count.start();
    return new Remote()
        .query("get", args -> Integer.toString(count.getCount()))
        .action("set", args -> count.setCount(args.get("value").asInt()))
        .query("trySet", args -> count.trySetCount(count.getVersionedValue(), args.get("value").asInt()))
        .query("changes", args -> changes.toArray())
        .action("close", args -> count.close());
  }

  private static Remote value(SharedValue value) throws Exception {
    var changes = new CopyOnWriteArrayList<byte[]>();
    value.getListenable().addListener(new SharedValueListener() {
      @Override
      public void valueHasChanged(SharedValueReader reader, byte[] bytes) {
        changes.add(bytes);
      }

      @Override
      public void stateChanged(CuratorFramework client, ConnectionState state) {}
    });
    value.start();
    return new Remote()
        .query("get", args -> value.getValue())
        .action("set", args -> value.setValue(Remote.bytes(args, "value")))
        .query("trySet", args -> value.trySetValue(value.getVersionedValue(), Remote.bytes(args, "value")))
        .query("changes", args -> changes.toArray())
        .action("close", args -> value.close());
  }
}
