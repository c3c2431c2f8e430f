package dev.munch.sample.hosts;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.munch.sample.JsonTokenScanner;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.SocketChannel;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

class JsonServerTest {
  private final class Log implements JsonServer.Listener {
    final List<String> tokens = new ArrayList<>();
    String outcome;

    Log() {
      logs.add(this);
    }

    @Override
    public void token(JsonTokenScanner scanner) {
      tokens.add(scanner.text());
    }

    @Override
    public void closed(Exception failure) {
      outcome = failure == null ? "finished" : failure.getMessage();
    }
  }

  private final List<Log> logs = new ArrayList<>();
  @AutoClose private final JsonServer server = new JsonServer(Log::new);

  JsonServerTest() throws IOException {}

  private SocketChannel connect() throws IOException {
    int before = logs.size();
    SocketChannel client = SocketChannel.open(server.address());
    client.socket().setTcpNoDelay(true);
    pollUntil(() -> logs.size() > before);
    return client;
  }

  private void pollUntil(BooleanSupplier done) throws IOException {
    for (int polls = 0; !done.getAsBoolean(); polls++) {
      assertThat(polls).isLessThan(100);
      server.poll(100);
    }
  }

  private void send(SocketChannel client, byte[] bytes) throws IOException {
    client.write(ByteBuffer.wrap(bytes));
    server.poll(1000);
  }

  @Test
  void clientsThatSendByteByByteDoNotHoldEachOtherUp() throws IOException {
    try (SocketChannel stalled = connect();
        SocketChannel slow = connect()) {
      send(stalled, "[12".getBytes(UTF_8));
      for (byte unit : "{\"é😀\":\r\n-1.5e3}".getBytes(UTF_8)) {
        send(slow, new byte[] {unit});
      }
      pollUntil(() -> logs.get(1).tokens.size() == 5);
      assertThat(logs.get(1).tokens).containsExactly("{", "\"é😀\"", ":", "-1.5e3", "}").inOrder();
      assertThat(logs.get(0).tokens).containsExactly("[");

      send(stalled, "3".getBytes(UTF_8));
      stalled.shutdownOutput();
      pollUntil(() -> logs.get(0).outcome != null);
      assertThat(logs.get(0).tokens).containsExactly("[", "123").inOrder();
      assertThat(logs.get(0).outcome).isEqualTo("finished");
    }
  }

  @Test
  void badInputClosesOnlyItsOwnConnection() throws IOException {
    try (SocketChannel wrong = connect();
        SocketChannel endless = connect();
        SocketChannel good = connect()) {
      send(wrong, "[1,\n ?".getBytes(UTF_8));
      send(endless, "\"".getBytes(UTF_8));
      Log limited = logs.get(1);
      for (int sent = 0; limited.outcome == null; sent += 4096) {
        assertThat(sent).isLessThan(4 * JsonServer.MAX_TOKEN_LENGTH);
        send(endless, "a".repeat(4096).getBytes(UTF_8));
      }
      send(good, "null ".getBytes(UTF_8));
      pollUntil(() -> !logs.get(2).tokens.isEmpty());
      assertThat(logs.get(0).outcome).startsWith("2:2: no rule matches");
      assertThat(limited.outcome).contains("setMaxTokenLength");
      assertThat(logs.get(2).tokens).containsExactly("null");
    }
  }
}
