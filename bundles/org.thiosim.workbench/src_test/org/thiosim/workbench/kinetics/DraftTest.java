package org.thiosim.workbench.kinetics;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DraftTest {
  @Test
  void tellsAnotherProgramsChangeFromItsOwnEdits(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("mine.yaml"), "format: 1\n");
    Draft draft = Draft.opened(file, "format: 1\n");
    draft.edit("format: 1\ndescription: mine\n");
    assertFalse(draft.hasChangedOnDisk());
    Files.writeString(file, "format: 1\ndescription: theirs\n");
    assertTrue(draft.hasChangedOnDisk());
  }
}
