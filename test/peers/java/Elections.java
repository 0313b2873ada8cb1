import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static java.util.stream.Collectors.toList;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Collection;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.curator.framework.CuratorFramework;
import org.apache.curator.framework.recipes.leader.*;

/** LeaderLatch and LeaderSelector. */
final class Elections {
  static void offer(Remote session, CuratorFramework client) {
    session
        .query("leaderLatch", args -> latch(client, args))
        .query("leaderSelector", args -> selector(client, args));
  }

  private static Remote latch(CuratorFramework client, JsonNode options) throws Exception {
    var latch = new LeaderLatch(client, Remote.path(options), options.path("id").asText(""));
    latch.start();
    return new Remote()
        .query("hasLeadership", args -> latch.hasLeadership())
        .query("awaitLeadership", args -> latch.await(Remote.timeout(args), MILLISECONDS))
        .query("leader", args -> idIfLeading(latch.getLeader()))
        .query("participants", args -> ids(latch.getParticipants()))
        .action("close", args -> latch.close());
  }

  private static Remote selector(CuratorFramework client, JsonNode options) {
    var stepDown = new Semaphore(0);
    var terms = new AtomicInteger();
    var selector = new LeaderSelector(client, Remote.path(options), new LeaderSelectorListenerAdapter() {
      @Override
      public void takeLeadership(CuratorFramework same) throws InterruptedException {
        terms.incrementAndGet();
        stepDown.acquire();
      }
    });
    selector.setId(options.path("id").asText(""));
    if (options.path("requeue").asBoolean()) selector.autoRequeue();
    selector.start();
    return new Remote()
        .query("hasLeadership", args -> selector.hasLeadership())
        .query("awaitLeadership", args -> {
          long deadline = System.nanoTime() + MILLISECONDS.toNanos(Remote.timeout(args));
          while (!selector.hasLeadership() && System.nanoTime() < deadline) Thread.sleep(5);
          return selector.hasLeadership();
        })
        .query("leader", args -> idIfLeading(selector.getLeader()))
        .query("participants", args -> ids(selector.getParticipants()))
        .query("terms", args -> terms.get())
        .action("stepDown", args -> {
          if (!selector.hasLeadership()) throw new IllegalStateException("it is not the leader");
          stepDown.release();
        })
        .action("close", args -> selector.close());
  }

  private static String idIfLeading(Participant participant) {
    return participant.isLeader() ? participant.getId() : null;
  }

  private static List<String> ids(Collection<Participant> participants) {
    return participants.stream().map(Participant::getId).collect(toList());
  }
}
