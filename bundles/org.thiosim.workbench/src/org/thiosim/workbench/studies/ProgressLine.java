package org.thiosim.workbench.studies;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.ProgressBar;
import org.jspecify.annotations.Nullable;
import org.thiosim.studies.StudyListener;
import org.thiosim.workbench.common.Widgets;
import org.thiosim.workbench.session.Look;

/** How far a study is. It looks a few times a second, however many tasks end in that time. */
final class ProgressLine extends Composite {
  private static final int LOOK_MILLISECONDS = 150;
  private static final int STEPS = 1000;
  private static final int BAR_WIDTH = 140;

  private final ProgressBar bar;
  private final CLabel label;
  private final Runnable look = this::look;
  private @Nullable Follower follower;

  private record Stage(String text, double share) {}

  private static final class Follower implements StudyListener {
    private volatile Stage stage = new Stage("starting", 0);
    private volatile String note = "";

    @Override
    public void progress(String name, long done, long total) {
      stage = new Stage(name + ": " + done + " of " + total, (double) done / Math.max(1, total));
    }

    @Override
    public void note(String message) {
      note = " (" + message + ")";
    }
  }

  ProgressLine(Composite parent) {
    super(parent, SWT.NONE);
    Widgets.columns(this, 2);
    bar = new ProgressBar(this, SWT.NONE);
    bar.setMaximum(STEPS);
    GridDataFactory.swtDefaults().hint(BAR_WIDTH, SWT.DEFAULT).applyTo(bar);
    label = Widgets.wide(new CLabel(this, SWT.NONE));
    tell("");
  }

  /** Shows what the returned listener hears, on any thread, until there is something to tell. */
  StudyListener follow() {
    Follower next = new Follower();
    follower = next;
    Widgets.reveal(bar, true);
    look();
    return next;
  }

  void tell(String text) {
    follower = null;
    Widgets.reveal(bar, false);
    label.setText(text.replace("&", "&&"));
  }

  private void look() {
    if (follower != null && !isDisposed()) {
      Stage stage = follower.stage;
      bar.setSelection((int) (STEPS * stage.share()));
      label.setText(Look.sentence(stage.text() + follower.note).replace("&", "&&"));
      getDisplay().timerExec(LOOK_MILLISECONDS, look);
    }
  }
}
