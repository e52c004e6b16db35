package org.thiosim.workbench.studies;

import java.nio.file.Path;

/** Opens and saves the window's plant for a study, which reads its plant from a file. */
public interface PlantKeeper {
  /** Whether the user has let it be saved. */
  boolean save();

  /** Opens a plant, or a copy of it, unless the user keeps the one that is open. */
  void open(Path file, boolean asCopy);
}
