package org.thiosim.files;

import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A user's mistake. The message is complete as it stands, in the form {@code where: what; hint},
 * and is shown without a stack trace.
 */
public final class InputException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private static final Pattern UNSEEN = Pattern.compile("[\\p{Cc}\\p{Cf}&&[^\\n]]");

  private final transient @Nullable Location location;
  private final String problem;

  /** A mistake whose place a caller will add with {@link #at}. */
  public InputException(String problem) {
    super(legible(problem));
    this.location = null;
    this.problem = problem;
  }

  public InputException(Location location, String problem) {
    super(legible(location + ": " + problem));
    this.location = location;
    this.problem = problem;
  }

  public Optional<Location> location() {
    return Optional.ofNullable(location);
  }

  /** The message without its place. */
  public String problem() {
    return legible(problem);
  }

  /** This mistake at the given place, unless it already has one, which is the more exact. */
  public InputException at(Location fallback) {
    return location == null ? new InputException(fallback, problem) : this;
  }

  /** This mistake with the thing that it concerns named first. */
  public InputException within(String context) {
    String wider = context + ": " + problem;
    return location == null ? new InputException(wider) : new InputException(location, wider);
  }

  /** A message quotes its file. What cannot be seen there is named, and cannot steer a terminal. */
  private static String legible(String text) {
    return UNSEEN
        .matcher(text)
        .replaceAll(found -> "<U+%04X>".formatted(found.group().codePointAt(0)));
  }
}
