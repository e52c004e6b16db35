package org.thiosim.cluster;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.thiosim.files.InputException;

class MasterTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "127.0.0.1:7077",
        "spark://",
        "spark://127.0.0.1",
        "spark://127.0.0.1:70777",
        "spark://127.0.0.1:7077/jobs",
        "spark://127.0.0.1:7077,"
      })
  void refusesWhatIsNoAddress(String address) {
    String message = assertThrows(InputException.class, () -> new Master(address)).getMessage();
    assertTrue(message.contains("as in spark://HOST:7077"), message);
  }

  @Test
  void findsTheStandbyOfAMasterThatIsDown() throws IOException {
    InetAddress loopback = InetAddress.getByName(Launch.LOOPBACK);
    try (Socket down = new Socket();
        ServerSocket standby = new ServerSocket(0, 1, loopback)) {
      down.bind(new InetSocketAddress(loopback, 0));
      String both =
          "spark://127.0.0.1:%s,127.0.0.1:%s"
              .formatted(down.getLocalPort(), standby.getLocalPort());
      assertEquals(Optional.of(loopback), new Master(both).call());
    }
  }
}
