import static java.util.concurrent.TimeUnit.SECONDS;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Locale;
import org.apache.curator.framework.CuratorFramework;
import org.apache.curator.framework.recipes.nodes.*;
import org.apache.curator.x.discovery.*;
import org.apache.zookeeper.CreateMode;

/** PersistentNode, GroupMember and service discovery. */
final class Members {
  static void offer(Remote session, CuratorFramework client) {
    session
        .query("persistentNode", args -> node(client, args))
        .query("groupMember", args -> member(
            new GroupMember(client, Remote.path(args), args.get("id").asText(), Remote.bytes(args, "data"))))
        .query("discovery", args -> discovery(
            ServiceDiscoveryBuilder.builder(Object.class).client(client).basePath(Remote.path(args)).build()));
  }

  private static Remote node(CuratorFramework client, JsonNode options) throws Exception {
    var mode = CreateMode.valueOf(options.get("mode").asText().toUpperCase(Locale.ROOT).replace('-', '_'));
    var node = new PersistentNode(
        client, mode, options.path("protected").asBoolean(), Remote.path(options), Remote.bytes(options, "data"));
    node.start();
    if (!node.waitForInitialCreate(30, SECONDS)) throw new IllegalStateException("the node was not created");
    return new Remote()
        .query("path", args -> node.getActualPath())
        .action("setData", args -> node.setData(Remote.bytes(args, "data")))
        .action("close", args -> node.close());
  }

  private static Remote member(GroupMember member) {
    member.start();
    return new Remote()
        .query("members", args -> member.getCurrentMembers())
        .action("setData", args -> member.setThisData(Remote.bytes(args, "data")))
        .action("close", args -> member.close());
  }

  private static Remote discovery(ServiceDiscovery<Object> discovery) throws Exception {
    discovery.start();
    return new Remote()
        .action("register", args -> discovery.registerService(instance(args)))
        .action("unregister", args -> discovery.unregisterService(instance(args)))
        .query("query", args -> {
          var found = new ArrayList<JsonNode>();
          for (var instance : discovery.queryForInstances(args.get("name").asText())) {
            found.add(describe(instance));
          }
          return found;
        })
        .query("names", args -> discovery.queryForNames())
        .action("close", args -> discovery.close());
  }

  private static ServiceInstance<Object> instance(JsonNode fields) {
    return new ServiceInstance<>(
        fields.get("name").asText(),
        fields.get("id").asText(),
        fields.has("address") ? fields.get("address").textValue() : "127.0.0.1",
        (Integer) fields.path("port").numberValue(),
        (Integer) fields.path("sslPort").numberValue(),
        Peer.JSON.convertValue(fields.get("payload"), Object.class),
        fields.path("registrationTimeUTC").asLong(System.currentTimeMillis()),
        ServiceType.valueOf(fields.path("serviceType").asText("DYNAMIC")),
        fields.hasNonNull("uriSpec") ? new UriSpec(fields.get("uriSpec").asText()) : null,
        fields.path("enabled").asBoolean(true));
  }

  private static JsonNode describe(ServiceInstance<Object> instance) {
    return Peer.JSON.createObjectNode()
        .put("name", instance.getName())
        .put("id", instance.getId())
        .put("address", instance.getAddress())
        .put("port", instance.getPort())
        .put("sslPort", instance.getSslPort())
        .put("registrationTimeUTC", instance.getRegistrationTimeUTC())
        .put("serviceType", instance.getServiceType().name())
        .put("uriSpec", template(instance.getUriSpec()))
        .put("uri", instance.buildUriSpec())
        .put("enabled", instance.isEnabled())
        .set("payload", Peer.JSON.valueToTree(instance.getPayload()));
  }

  private static String template(UriSpec spec) {
    if (spec == null) return null;
    var text = new StringBuilder();
    for (UriSpec.Part part : spec) text.append(part.isVariable() ? "{" + part.getValue() + "}" : part.getValue());
    return text.toString();
  }
}
