package org.thiosim.workbench.studies;

import java.nio.file.Path;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;

/** The content of one page of the {@link StudyWizard}. It writes its own lines of the file. */
abstract class Step extends Composite {
  Step(Composite parent) {
    super(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().applyTo(this);
  }

  /** Takes up what the pages before it have settled. */
  abstract void enter();

  /** What is still to be done here; empty if nothing is. */
  abstract String lack();

  /**
   * Adds its lines to the text of a study file.
   *
   * @throws org.thiosim.files.InputException if something that was typed is wrong
   */
  abstract void write(YamlWriter yaml, Path file);
}
