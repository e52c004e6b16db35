package org.thiosim.workbench.export;

import static java.util.Objects.requireNonNull;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.jspecify.annotations.Nullable;
import org.thiosim.fmi.FmuBinaries;
import org.thiosim.workbench.common.Widgets;

/** The file to write, and the platforms that it has binaries for. */
final class TargetPage extends WizardPage {
  private final Optional<Path> plantFile;
  private final Path folder;
  private final VariablesPage variables;
  private final Map<String, Button> platforms = new LinkedHashMap<>();
  private @Nullable Text file;
  private @Nullable Button automatic;
  private @Nullable Button interpreted;
  private String suggested = "";

  TargetPage(Optional<Path> plantFile, VariablesPage variables) {
    super("target");
    this.plantFile = plantFile;
    this.variables = variables;
    folder =
        plantFile
            .map(plant -> plant.toAbsolutePath().resolveSibling(""))
            .orElse(Path.of(System.getProperty("user.home")));
    setTitle("File and platforms");
    setDescription("Next writes the FMU, and then checks it.");
  }

  /** A relative path starts from the folder of the plant. */
  Path file() {
    return folder.resolve(requireNonNull(file).getText().strip());
  }

  FmuBinaries binaries() {
    List<String> named =
        platforms.entrySet().stream()
            .filter(each -> each.getValue().getSelection() && !isAutomatic())
            .map(Map.Entry::getKey)
            .toList();
    return new FmuBinaries(named, requireNonNull(interpreted).getSelection());
  }

  @Override
  public void createControl(Composite parent) {
    Composite page = Widgets.page(parent);
    Composite bar = Widgets.bar(page, 3);
    Widgets.label(bar, "File");
    Text field = Widgets.wide(new Text(bar, SWT.BORDER));
    file = field;
    Widgets.button(
        bar,
        "Browse…",
        "Chooses the file",
        () ->
            Widgets.askWhereToSave(page, plantFile, name())
                .ifPresent(chosen -> field.setText(chosen.toString())));
    Widgets.label(page, "");
    automatic = option(page, "All platforms that this installation has at hand");
    automatic.setSelection(true);
    platforms.put("linux64", option(page, "Linux, x86-64 (linux64)"));
    platforms.put("win64", option(page, "Windows, x86-64 (win64)"));
    platforms.put("darwin64", option(page, "macOS, x86-64 (darwin64)"));
    platforms.put("aarch64-darwin", option(page, "macOS, Apple silicon (aarch64-darwin)"));
    platforms.values().forEach(box -> GridDataFactory.swtDefaults().indent(24, 0).applyTo(box));
    Widgets.label(page, "");
    interpreted =
        option(page, "Use no C compiler: the binary for this machine interprets the model");
    field.addListener(SWT.Modify, event -> validate());
    setControl(page);
  }

  @Override
  public void setVisible(boolean visible) {
    super.setVisible(visible);
    Text field = requireNonNull(file);
    if (visible && field.getText().equals(suggested)) {
      suggested = folder.resolve(name()).toString();
      field.setText(suggested);
    }
    if (visible) {
      validate();
    }
  }

  private String name() {
    return variables.choice().whole().fmu().name() + ".fmu";
  }

  private boolean isAutomatic() {
    return requireNonNull(automatic).getSelection();
  }

  private Button option(Composite page, String text) {
    Button box = new Button(page, SWT.CHECK);
    box.setText(text);
    box.addListener(SWT.Selection, event -> validate());
    return box;
  }

  private void validate() {
    platforms.values().forEach(box -> box.setEnabled(!isAutomatic()));
    Optional<String> mistake = mistake();
    setErrorMessage(mistake.orElse(null));
    boolean replaces = mistake.isEmpty() && Files.exists(file());
    setMessage(replaces ? "Next replaces the file that has this name." : null, WARNING);
    setPageComplete(mistake.isEmpty());
  }

  private Optional<String> mistake() {
    try {
      if (!file().toString().toLowerCase(Locale.ROOT).endsWith(".fmu")) {
        return Optional.of("The name of an FMU must end in .fmu.");
      }
      if (!Files.isDirectory(file().resolveSibling(""))) {
        return Optional.of("There is no folder " + file().resolveSibling("") + ".");
      }
    } catch (InvalidPathException invalid) {
      return Optional.of("That cannot name a file: " + invalid.getReason() + ".");
    }
    return isAutomatic() || !binaries().platforms().isEmpty()
        ? Optional.empty()
        : Optional.of("Tick at least one platform.");
  }
}
