import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import org.apache.curator.framework.CuratorFramework;
import org.apache.curator.framework.CuratorFrameworkFactory;
import org.apache.curator.framework.WatcherRemoveCuratorFramework;
import org.apache.curator.framework.api.Compressible;
import org.apache.curator.framework.api.Decompressible;

/** Makes a client compress all that its recipes write, and decompress all that they read. */
final class Compression {
  static CuratorFramework build(CuratorFrameworkFactory.Builder builder, boolean on) throws Exception {
    if (!on) return builder.build();
    try {
      builder.getClass().getMethod("enableCompression").invoke(builder);
      return builder.build();
    } catch (NoSuchMethodException before58) {
      return forEachCall(builder.build(), CuratorFramework.class);
    }
  }

  /** Sets on each call's builder the flag that enableCompression sets from Curator 5.8. */
  private static <T> T forEachCall(T client, Class<T> type) {
    return type.cast(Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, (self, method, args) -> {
      Object result;
      try {
        result = method.invoke(client, args);
      } catch (InvocationTargetException thrown) {
        throw thrown.getCause();
      }
      if (result instanceof Compressible) ((Compressible<?>) result).compressed();
      if (result instanceof Decompressible) ((Decompressible<?>) result).decompressed();
      if (!(result instanceof WatcherRemoveCuratorFramework)) return result;
      return forEachCall((WatcherRemoveCuratorFramework) result, WatcherRemoveCuratorFramework.class);
    }));
  }
}
