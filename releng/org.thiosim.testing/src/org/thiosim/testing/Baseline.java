package org.thiosim.testing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * Names that users rely on, in groups, compared with a file of {@code releng/baselines}. A name may
 * be added, but none that is recorded may go.
 */
public final class Baseline {
  private static final String HEADER =
      "# Written by ./build baseline. No line may go; see docs/compatibility.md.";
  private static final String INDENT = "  ";

  private final Map<String, Set<String>> groups = new TreeMap<>();

  public void add(String group, String name) {
    groups.computeIfAbsent(group, any -> new TreeSet<>()).add(name);
  }

  /** Fails if a recorded name is gone. With {@code -Dthiosim.record} it rewrites the file. */
  public void check(String fileName) throws IOException {
    Path file = Checkout.file("releng/baselines").resolve(fileName);
    if (System.getProperty("thiosim.record") != null) {
      Files.writeString(file, text());
    }
    List<String> lost = lostSince(Files.readString(file));
    if (!lost.isEmpty()) {
      throw new AssertionError(
          "Promised in %s, and now gone or changed:\n  %s\nIf that is meant, run ./build baseline."
              .formatted(fileName, String.join("\n  ", lost)));
    }
  }

  public String text() {
    StringBuilder text = new StringBuilder(HEADER).append('\n');
    groups.forEach(
        (group, names) -> {
          text.append(group).append('\n');
          names.forEach(name -> text.append(INDENT).append(name).append('\n'));
        });
    return text.toString();
  }

  /** What an earlier {@link #text} has, and this lacks. */
  public List<String> lostSince(String recorded) {
    List<String> lost = new ArrayList<>();
    String group = "";
    for (String line : recorded.lines().toList()) {
      if (!line.startsWith(INDENT)) {
        group = line;
      } else if (!groups.getOrDefault(group, Set.of()).contains(line.strip())) {
        lost.add(group + ": " + line.strip());
      }
    }
    return lost;
  }
}
