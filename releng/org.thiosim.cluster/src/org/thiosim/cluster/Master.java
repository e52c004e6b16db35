package org.thiosim.cluster;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.UnknownHostException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.thiosim.files.InputException;
import org.thiosim.files.Location;

/** The address of a cluster: of a standalone master and its standbys, or from spark-submit. */
final class Master {
  private static final String SCHEME = "spark://";
  private static final int CALL_IN_MILLISECONDS = 5000;
  private static final int LAST_PORT = 65_535;

  private final String address;
  private final List<URI> hosts = new ArrayList<>();

  Master(String address) {
    this.address = address;
    if (address.startsWith(SCHEME)) {
      for (String host : address.substring(SCHEME.length()).split(",", -1)) {
        hosts.add(parse(host).orElseThrow(this::malformed));
      }
    } else if (!address.equals(System.getProperty("spark.master"))) {
      throw malformed();
    }
  }

  String address() {
    return address;
  }

  InputException problem(String text) {
    return new InputException(Location.of("--cluster " + address), text);
  }

  /**
   * Calls a standalone master, whose absence Spark would take a minute to notice.
   *
   * @return this machine's address on the way there
   */
  Optional<InetAddress> call() {
    String reason = "";
    for (URI host : hosts) {
      try (Socket socket = new Socket()) {
        socket.connect(new InetSocketAddress(host.getHost(), host.getPort()), CALL_IN_MILLISECONDS);
        return Optional.of(socket.getLocalAddress());
      } catch (UnknownHostException unknown) {
        reason = "the host is unknown";
      } catch (SocketTimeoutException silent) {
        reason = "no reply within " + CALL_IN_MILLISECONDS / 1000 + " s";
      } catch (IOException refused) {
        reason = String.valueOf(refused.getMessage());
      }
    }
    if (hosts.isEmpty()) {
      return Optional.empty();
    }
    throw problem(
        "no Spark master answers there (%s); start one as docs/cluster.md shows".formatted(reason));
  }

  private InputException malformed() {
    return problem("needs the address of a Spark master, as in spark://HOST:7077");
  }

  private static Optional<URI> parse(String host) {
    try {
      return Optional.of(new URI(SCHEME + host))
          .filter(uri -> uri.getPort() > 0 && uri.getPort() <= LAST_PORT)
          .filter(uri -> host.equals(uri.getHost() + ":" + uri.getPort()));
    } catch (URISyntaxException malformed) {
      return Optional.empty();
    }
  }
}
