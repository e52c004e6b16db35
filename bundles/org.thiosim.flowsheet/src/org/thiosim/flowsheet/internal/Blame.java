package org.thiosim.flowsheet.internal;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.thiosim.files.InputException;
import org.thiosim.files.Location;
import org.thiosim.flowsheet.Catalog;

/**
 * Finds the change that is behind a mistake which shows in a file, as when {@code --set} makes the
 * species of a gas add up to more than 100 %. The file is not at fault if it is sound without it.
 */
public final class Blame {
  /** Each try reads the plant again. */
  private static final int MOST_TRIES = 20;

  private Blame() {}

  /** Builds something with the changes, and lays a mistake to the one that brings it about. */
  public static <T> T build(List<Change> changes, Function<List<Change>, T> builder) {
    try {
      return builder.apply(changes);
    } catch (InputException mistake) {
      throw showsInModelFile(mistake, changes) ? placed(mistake, changes, builder) : mistake;
    }
  }

  private static boolean showsInModelFile(InputException mistake, List<Change> changes) {
    return mistake
        .location()
        .filter(place -> place.line() > 0 && Catalog.isFile(place.source()))
        .filter(place -> changes.stream().noneMatch(change -> isOf(change, place)))
        .isPresent();
  }

  /** A change that names a file answers for no line of it, and has its own place already. */
  private static boolean isOf(Change change, Location place) {
    return Catalog.isFile(change.value().text())
        || change.value().location().source().equals(place.source());
  }

  @SuppressWarnings("ReturnValueIgnored") // All that counts is whether it can be built.
  private static InputException placed(
      InputException mistake, List<Change> changes, Function<List<Change>, ?> builder) {
    for (int last = changes.size() - 1; last >= Math.max(0, changes.size() - MOST_TRIES); last--) {
      try {
        builder.apply(changes.subList(0, last));
      } catch (InputException without) {
        if (Objects.equals(without.getMessage(), mistake.getMessage())) {
          continue;
        }
        return mistake;
      }
      return changes
          .get(last)
          .value()
          .error("%s (see %s)".formatted(mistake.problem(), mistake.location().orElseThrow()));
    }
    return mistake;
  }
}
