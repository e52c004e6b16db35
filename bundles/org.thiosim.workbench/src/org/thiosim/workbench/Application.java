package org.thiosim.workbench;

import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IExtension;
import org.eclipse.core.runtime.Platform;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.swt.SWTError;
import org.eclipse.swt.widgets.Display;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.thiosim.files.InputException;
import org.thiosim.flowsheet.Catalog;
import org.thiosim.flowsheet.editing.PlantDocument;
import org.thiosim.workbench.studies.StudyDocument;

/** {@code thiosim workbench [PLANT|STUDY]}: opens the file and the display, and then runs e4. */
public final class Application implements IApplication {
  private static final int CANNOT_START = 1;
  private static final int BAD_INPUT = 2;

  @Override
  public Integer start(IApplicationContext context) throws Exception {
    BundleContext bundle = FrameworkUtil.getBundle(Application.class).getBundleContext();
    Catalog catalog =
        bundle.getService(bundle.getServiceReference(Catalog.Provider.class)).catalog();
    catalog.problems().forEach(problem -> System.err.println("thiosim: warning: " + problem));
    Object arguments = context.getArguments().get(IApplicationContext.APPLICATION_ARGS);
    Consumer<Workbench> first;
    try {
      first =
          Stream.of((String[]) Objects.requireNonNull(arguments))
              .filter(word -> !word.startsWith("-"))
              .skip(1)
              .findAny()
              .map(name -> opening(Path.of(name), catalog))
              .orElse(workbench -> {});
    } catch (InputException mistake) {
      System.err.println(mistake.getMessage());
      return BAD_INPUT;
    }
    Display display;
    try {
      display = openDisplay();
    } catch (LinkageError noLibrary) {
      System.err.println("thiosim: the workbench needs GTK 3; on Debian, install libgtk-3-0");
      return CANNOT_START;
    } catch (SWTError noDisplay) {
      System.err.println(
          "thiosim: the workbench needs a display, but none can be opened; check DISPLAY");
      return CANNOT_START;
    }
    Workbench workbench = new Workbench(display, catalog, first);
    bundle.registerService(Workbench.class, workbench, null);
    try {
      e4().start(context);
    } finally {
      workbench.end();
    }
    return EXIT_OK;
  }

  @Override
  public void stop() {
    // The window ends by itself or with the process.
  }

  /** Reads the file at once, so that one that is missing is refused before any window opens. */
  private static Consumer<Workbench> opening(Path file, Catalog catalog) {
    if (StudyDocument.isStudy(file)) {
      StudyDocument study = StudyDocument.open(file);
      return workbench -> workbench.studies().show(study);
    }
    PlantDocument plant = PlantDocument.open(file, catalog);
    return workbench -> workbench.files().show(plant);
  }

  /** SWT tells of each library and session manager that it tries, which helps no user. */
  private static Display openDisplay() {
    PrintStream errors = System.err;
    System.setErr(new PrintStream(OutputStream.nullOutputStream(), false, StandardCharsets.UTF_8));
    try {
      Display.setAppName("Thiosim");
      return Display.getDefault();
    } finally {
      System.setErr(errors);
    }
  }

  private static IApplication e4() throws Exception {
    System.setProperty("applicationXMI", "org.thiosim.workbench/Application.e4xmi");
    System.setProperty("persistState", "false");
    System.setProperty("cssTheme", "none");
    IExtension extension =
        Platform.getExtensionRegistry()
            .getExtension("org.eclipse.e4.ui.workbench.swt.E4Application");
    return (IApplication) extension.getConfigurationElements()[0].createExecutableExtension("run");
  }
}
