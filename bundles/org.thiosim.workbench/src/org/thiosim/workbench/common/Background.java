package org.thiosim.workbench.common;

import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.swt.SWTException;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Widget;
import org.jspecify.annotations.Nullable;
import org.thiosim.files.InputException;
import org.thiosim.solver.SolverException;
import org.thiosim.studies.StudyException;

/**
 * Does a widget's long work on another thread, and hands the outcome to the UI thread. New work
 * interrupts the old, whose outcome is dropped; so does the end of the widget.
 */
public final class Background {
  private static final System.Logger LOG = System.getLogger(Background.class.getName());

  private final Display display;
  private final Widget owner;
  private @Nullable Thread current;

  public Background(Widget owner) {
    this.display = owner.getDisplay();
    this.owner = owner;
    owner.addDisposeListener(event -> abandon());
  }

  public <T> void start(Supplier<T> work, Consumer<T> done, Consumer<Throwable> failed) {
    abandon();
    current = new Thread(() -> perform(work, done, failed), "Thiosim workbench job");
    current.setDaemon(true);
    current.start();
  }

  public boolean isBusy() {
    return current != null;
  }

  /** Asks the work to stop. Its outcome still arrives. */
  public void interrupt() {
    if (current != null) {
      current.interrupt();
    }
  }

  /** Asks the work to stop, and drops its outcome. */
  public void abandon() {
    interrupt();
    current = null;
  }

  /** Ends work that was asked to stop and did not notice, so that no further work follows it. */
  public static void stopIfInterrupted() {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException();
    }
  }

  /** A failure as a user is told of it. */
  public static String inWords(Throwable failure) {
    if (failure instanceof InputException || failure instanceof StudyException) {
      return String.valueOf(failure.getMessage());
    }
    if (failure instanceof SolverException) {
      return "The solver failed " + failure.getMessage();
    }
    if (failure instanceof CancellationException) {
      return "Stopped";
    }
    if (failure instanceof OutOfMemoryError) {
      return "Out of memory; remove some runs, or allow more with THIOSIM_JAVA_OPTIONS=-Xmx4g";
    }
    LOG.log(System.Logger.Level.ERROR, "A background job failed", failure);
    return "A fault in Thiosim or in an added bundle: " + failure;
  }

  private <T> void perform(Supplier<T> work, Consumer<T> done, Consumer<Throwable> failed) {
    Thread worker = Thread.currentThread();
    try {
      T result = work.get();
      deliver(worker, () -> done.accept(result));
    } catch (RuntimeException | VirtualMachineError | LinkageError failure) {
      // An interrupt can surface as any failure, such as a file that could not be read.
      Throwable reason = worker.isInterrupted() ? new CancellationException() : failure;
      deliver(worker, () -> failed.accept(reason));
    }
  }

  private void deliver(Thread worker, Runnable outcome) {
    try {
      display.asyncExec(
          () -> {
            if (worker.equals(current) && !owner.isDisposed()) {
              current = null;
              outcome.run();
            }
          });
    } catch (SWTException closed) {
      LOG.log(System.Logger.Level.DEBUG, "The display closed before a job ended", closed);
    }
  }
}
