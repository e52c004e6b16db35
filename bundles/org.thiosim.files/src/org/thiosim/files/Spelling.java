package org.thiosim.files;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;

/** Suggests what a user meant by a name that is not known. */
@Internal
public final class Spelling {
  private static final int MOST_LISTED = 14;

  private Spelling() {}

  /** The end of a message: the nearest known name, or else the known names. */
  public static String hint(String typed, Collection<String> known) {
    Optional<String> nearest = nearest(typed, known);
    if (nearest.isPresent()) {
      return "; did you mean '" + nearest.get() + "'?";
    }
    return choices(known);
  }

  /** The end of a message that lists the known names. */
  public static String choices(Collection<String> known) {
    if (known.isEmpty()) {
      return "; there are none";
    }
    String listed = known.stream().limit(MOST_LISTED).collect(Collectors.joining(", "));
    int more = known.size() - MOST_LISTED;
    return "; choose from " + listed + (more > 0 ? " and " + more + " more" : "");
  }

  /** The known name that is a slip of the hand away from the typed one, if there is any. */
  public static Optional<String> nearest(String typed, Collection<String> known) {
    String folded = typed.toLowerCase(Locale.ROOT);
    // Any single letter is one edit from any other.
    int allowed = typed.length() <= 1 ? 0 : Math.max(1, typed.length() / 3);
    return known.stream()
        .filter(name -> Math.abs(name.length() - typed.length()) <= allowed)
        .filter(name -> distance(folded, name.toLowerCase(Locale.ROOT)) <= allowed)
        .min(
            Comparator.<String>comparingInt(name -> distance(folded, name.toLowerCase(Locale.ROOT)))
                .thenComparingInt(name -> distance(typed, name)));
  }

  /** Edits between two words, with a swap of neighbours as one (optimal string alignment). */
  private static int distance(String from, String to) {
    int[][] edits = new int[from.length() + 1][to.length() + 1];
    for (int i = 0; i <= from.length(); i++) {
      for (int j = 0; j <= to.length(); j++) {
        if (i == 0 || j == 0) {
          edits[i][j] = i + j;
          continue;
        }
        int change = from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1;
        int best =
            Math.min(edits[i - 1][j - 1] + change, Math.min(edits[i - 1][j], edits[i][j - 1]) + 1);
        boolean swapped =
            i > 1
                && j > 1
                && from.charAt(i - 1) == to.charAt(j - 2)
                && from.charAt(i - 2) == to.charAt(j - 1);
        edits[i][j] = swapped ? Math.min(best, edits[i - 2][j - 2] + 1) : best;
      }
    }
    return edits[from.length()][to.length()];
  }
}
