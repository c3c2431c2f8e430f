package dev.munch.sample.hosts;

import dev.munch.LexException;
import dev.munch.PushInput;
import dev.munch.sample.JsonTokenScanner;
import java.io.Closeable;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.SocketAddress;
import java.nio.ByteBuffer;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Lexes the JSON that any number of clients send to a loopback port, all on one thread. */
public final class JsonServer implements Closeable {
  /** Hears what one client sends. */
  public interface Listener {
    /** Takes a token, which is the scanner's current one until this returns. */
    void token(JsonTokenScanner scanner);

    /** Says that the connection is closed, and why if the client did not simply finish. */
    void closed(@Nullable Exception failure);
  }

  private record Client(PushInput input, JsonTokenScanner scanner, Listener listener) {}

  /** Bounds the memory that a client can take up with a token that never ends. */
  static final int MAX_TOKEN_LENGTH = 1 << 16;

  private final ByteBuffer chunk = ByteBuffer.allocate(8192);
  private final Selector selector = Selector.open();
  private final ServerSocketChannel server = ServerSocketChannel.open();
  private final Supplier<Listener> listeners;

  /** Listens on a free port, and asks {@code listeners} for one for each client. */
  public JsonServer(Supplier<Listener> listeners) throws IOException {
    this.listeners = listeners;
    server.bind(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0));
    server.configureBlocking(false).register(selector, SelectionKey.OP_ACCEPT);
  }

  /** Returns the address to connect to. */
  public SocketAddress address() throws IOException {
    return server.getLocalAddress();
  }

  /** Waits up to {@code millis} for something to arrive, and handles what has. */
  public void poll(long millis) throws IOException {
    selector.select(millis);
    for (SelectionKey key : selector.selectedKeys()) {
      if (key.attachment() instanceof Client client) {
        read((SocketChannel) key.channel(), client);
      } else {
        accept();
      }
    }
    selector.selectedKeys().clear();
  }

  private void accept() throws IOException {
    SocketChannel channel = server.accept();
    if (channel != null) {
      PushInput input = new PushInput();
      JsonTokenScanner scanner = JsonTokenScanner.of(input);
      scanner.setMaxTokenLength(MAX_TOKEN_LENGTH);
      Client client = new Client(input, scanner, listeners.get());
      channel.configureBlocking(false).register(selector, SelectionKey.OP_READ, client);
    }
  }

  private void read(SocketChannel channel, Client client) throws IOException {
    Exception failure = null;
    try {
      boolean open = channel.read(chunk.clear()) >= 0;
      client.input.feed(chunk.flip());
      if (!open) {
        client.input.end();
      }
      while (client.scanner.ready() && client.scanner.next() != null) {
        client.listener.token(client.scanner);
      }
      if (open) {
        return;
      }
    } catch (IOException | LexException e) {
      failure = e;
    }
    channel.close();
    client.listener.closed(failure);
  }

  @Override
  public void close() throws IOException {
    for (SelectionKey key : selector.keys()) {
      key.channel().close();
    }
    selector.close();
  }
}
