import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.concurrent.TimeUnit.SECONDS;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.apache.curator.framework.CuratorFramework;
import org.apache.curator.framework.CuratorFrameworkFactory;
import org.apache.curator.framework.api.ACLProvider;
import org.apache.curator.retry.BoundedExponentialBackoffRetry;
import org.apache.curator.retry.RetryOneTime;
import org.apache.zookeeper.ZooDefs;
import org.apache.zookeeper.data.ACL;
import org.apache.zookeeper.data.Id;
import org.apache.zookeeper.data.Stat;

/** Runs Curator for a Node process: a call on each line of input, an answer on each of output. */
public final class Peer {
  static final ObjectMapper JSON = new ObjectMapper();
  private static final List<CuratorFramework> CLIENTS = new CopyOnWriteArrayList<>();

  public static void main(String[] none) throws Exception {
    new Remote().query("connect", Peer::connect);
    var input = new BufferedReader(new InputStreamReader(System.in, UTF_8));
    for (String line; (line = input.readLine()) != null; ) {
      JsonNode call = JSON.readTree(line);
      Remote target = Remote.ALL.get(call.get("handle").asInt());
      String method = call.get("method").asText();
      target.executorOf(method).execute(() -> answer(call, target.methods.get(method)));
    }
    // Each close takes a tenth of a second, so they run side by side.
    var closers = new ArrayList<Thread>();
    for (CuratorFramework client : CLIENTS) closers.add(new Thread(client::close));
    for (Thread closer : closers) closer.start();
    for (Thread closer : closers) closer.join();
    Runtime.getRuntime().halt(0);
  }

  private static void answer(JsonNode call, Remote.Query method) {
    var answer = JSON.createObjectNode();
    answer.set("id", call.get("id"));
    try {
      Object value = method.call(call.get("args"));
      answer.set("value", JSON.valueToTree(value instanceof Remote ? ((Remote) value).handle : value));
    } catch (Throwable error) {
      answer.put("error", error.toString());
    }
    byte[] line = (answer + "\n").getBytes(UTF_8);
    System.out.write(line, 0, line.length);
    System.out.flush();
  }

  private static ACLProvider aclProvider(JsonNode ids) {
    var acl = new ArrayList<ACL>();
    ids.forEach(id -> acl.add(new ACL(ZooDefs.Perms.ALL, new Id("sasl", id.asText()))));
    if (acl.isEmpty()) acl.addAll(ZooDefs.Ids.OPEN_ACL_UNSAFE);
    return new ACLProvider() {
      public List<ACL> getDefaultAcl() { return acl; }
      public List<ACL> getAclForPath(String path) { return acl; }
    };
  }

  private static Remote connect(JsonNode options) throws Exception {
    int sessionTimeout = options.get("sessionTimeout").asInt();
    var builder = CuratorFrameworkFactory.builder()
        .connectString(options.get("connectString").asText())
        .namespace(options.path("namespace").textValue())
        .aclProvider(aclProvider(options.path("saslAcl")))
        .sessionTimeoutMs(sessionTimeout)
        .connectionTimeoutMs(sessionTimeout)
        // It would learn the servers' own addresses, and go around a proxy.
        .ensembleTracker(false)
        .retryPolicy(options.path("retryOnce").asBoolean()
            ? new RetryOneTime(1)
            : new BoundedExponentialBackoffRetry(50, 1000, 10));
    CuratorFramework client = Compression.build(builder, options.path("compression").asBoolean());
    CLIENTS.add(client);
    client.start();
    if (!client.blockUntilConnected(30, SECONDS)) {
      client.close();
      throw new IllegalStateException("no connection to " + options.get("connectString"));
    }
    Remote session = new Remote()
        .query("czxid", args -> {
          Stat stat = client.checkExists().forPath(Remote.path(args));
          return stat == null ? null : Long.toString(stat.getCzxid());
        })
        .query("get", args -> client.getData().forPath(Remote.path(args)))
        .query("children", args -> client.getChildren().forPath(Remote.path(args)))
        .query("sessionId", args ->
            Long.toUnsignedString(client.getZookeeperClient().getZooKeeper().getSessionId()))
        .action("close", args -> client.close());
    Locks.offer(session, client);
    Elections.offer(session, client);
    Values.offer(session, client);
    Members.offer(session, client);
    return session;
  }
}
