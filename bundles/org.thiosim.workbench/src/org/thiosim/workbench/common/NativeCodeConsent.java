package org.thiosim.workbench.common;

import java.nio.file.Path;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Shell;

/** Asks before a run loads an FMU: once for each file, and again after that file has changed. */
public final class NativeCodeConsent {
  private static final int RUN = 0;
  private static final int CANCEL = 1;

  private final Set<Version> allowed = new HashSet<>();

  private record Version(Path file, long modified) {
    static Version of(Path file) {
      return new Version(file.toAbsolutePath().normalize(), file.toFile().lastModified());
    }
  }

  public boolean isGiven(Shell parent, Collection<Path> fmus) {
    List<Version> unasked =
        fmus.stream()
            .map(Version::of)
            .distinct()
            .filter(version -> !allowed.contains(version))
            .toList();
    if (unasked.isEmpty()) {
      return true;
    }
    String question =
        "An FMU is a program, and can do whatever you can do on this computer. Run the plant only if you trust:\n\n"
            + unasked.stream()
                .map(version -> version.file().toString())
                .collect(Collectors.joining("\n"));
    MessageDialog dialog =
        new MessageDialog(
            parent,
            "Load FMUs?",
            null,
            question,
            MessageDialog.WARNING,
            CANCEL,
            "Load and run",
            "Cancel");
    boolean given = dialog.open() == RUN;
    if (given) {
      allowed.addAll(unasked);
    }
    return given;
  }
}
