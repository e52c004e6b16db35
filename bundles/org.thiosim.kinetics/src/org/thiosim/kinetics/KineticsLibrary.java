package org.thiosim.kinetics;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import org.thiosim.files.InputException;
import org.thiosim.files.Spelling;
import org.thiosim.files.TextFile;
import org.thiosim.files.Yaml;

/**
 * Kinetics that plants can use by name. A bundle offers its own as a service of this type, and for
 * a plain class path lists the class in {@code META-INF/services}.
 */
public interface KineticsLibrary {
  List<String> names();

  /**
   * The file of one of the names. By default it is {@code NAME.yaml} beside the library's class.
   */
  default String text(String name) {
    try (InputStream file = getClass().getResourceAsStream(name + ".yaml")) {
      if (file == null) {
        throw new InputException(getClass().getName() + " has no " + name + ".yaml");
      }
      return TextFile.read(name + ".yaml", file);
    } catch (IOException cause) {
      throw new UncheckedIOException(cause);
    }
  }

  /** Loads one of the names, which may extend another of them. A catalog knows all libraries. */
  default Kinetics load(String name) {
    return Kinetics.of(name, Yaml.parse(name + ".yaml", text(name)), this::knownText);
  }

  /** As {@link #text}, for a name that a user wrote. */
  default String knownText(String name) {
    if (!names().contains(name)) {
      throw new InputException("unknown kinetics '" + name + "'" + Spelling.hint(name, names()));
    }
    return text(name);
  }
}
