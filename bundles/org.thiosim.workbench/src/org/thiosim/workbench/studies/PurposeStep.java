package org.thiosim.workbench.studies;

import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.thiosim.files.FileProblems;
import org.thiosim.files.InputException;
import org.thiosim.flowsheet.Catalog;
import org.thiosim.flowsheet.Plant;
import org.thiosim.studies.Study;
import org.thiosim.workbench.common.Background;
import org.thiosim.workbench.common.Widgets;
import org.thiosim.workbench.session.Look;

/** What the study is for, and its file. Meanwhile the plant's equations are built. */
final class PurposeStep extends Step {
  private final Path plantFile;
  private final Text description;
  private final Text name;
  private Purpose purpose = Purpose.SWEEP;
  private Offer offer = Offer.NONE;
  private String failure = "";

  PurposeStep(Composite parent, Plant plant, Path plantFile, Runnable onChange) {
    super(parent);
    this.plantFile = plantFile;
    Composite choices = Widgets.wide(new Composite(this, SWT.NONE));
    GridLayoutFactory.swtDefaults().numColumns(2).spacing(24, 12).applyTo(choices);
    for (Purpose each : Purpose.values()) {
      Button radio = new Button(choices, SWT.RADIO);
      radio.setText(each.label());
      radio.setSelection(each == purpose);
      radio.addListener(SWT.Selection, event -> choose(radio.getSelection() ? each : purpose));
      Widgets.label(choices, each.explanation()).setForeground(Look.MUTED);
    }
    Composite fields = Widgets.bar(this, 2);
    GridLayoutFactory.swtDefaults().numColumns(2).applyTo(fields);
    GridDataFactory.fillDefaults().indent(0, 16).applyTo(fields);
    Widgets.label(fields, "&Description");
    description = Widgets.wide(new Text(fields, SWT.BORDER));
    description.setMessage("For the report");
    Widgets.label(fields, "F&ile");
    name = Widgets.wide(new Text(fields, SWT.BORDER));
    name.setText(freeName());
    name.setToolTipText("In " + plantFile.getParent() + ", unless a folder is given");
    name.addListener(SWT.Modify, event -> onChange.run());
    new Background(this)
        .start(
            () -> Offer.of(plant.model()),
            found -> {
              offer = found;
              onChange.run();
            },
            thrown -> {
              failure = Background.inWords(thrown);
              onChange.run();
            });
  }

  Purpose purpose() {
    return purpose;
  }

  Offer offer() {
    return offer;
  }

  Path file() {
    String typed = name.getText().strip();
    return FileProblems.resolve(
        plantFile.resolveSibling(""), Catalog.isFile(typed) ? typed : typed + ".yaml");
  }

  @Override
  void enter() {
    // Nothing comes before it.
  }

  @Override
  String lack() {
    if (name.getText().isBlank()) {
      return "Name the study's file.";
    }
    return failure.isEmpty() && offer.equals(Offer.NONE) ? "Building the plant's equations." : "";
  }

  @Override
  void write(YamlWriter yaml, Path file) {
    if (!failure.isEmpty()) {
      throw new InputException(failure);
    }
    if (Files.exists(file)) {
      throw new InputException(file + " exists; choose another name");
    }
    if (!Files.isDirectory(file.resolveSibling(""))) {
      throw new InputException("there is no folder " + file.getParent());
    }
    yaml.key(0, "format", Integer.toString(Study.FORMAT));
    if (!description.getText().isBlank()) {
      yaml.key(0, "description", YamlWriter.scalar(description.getText().strip()));
    }
    yaml.key(0, "plant", YamlWriter.path(plantFile, file)).line(0, "");
    if (purpose.isSensitivity()) {
      yaml.key(0, "sensitivity", "").key(1, "method", purpose.word());
    } else {
      yaml.key(0, purpose.word(), "");
    }
  }

  private void choose(Purpose next) {
    boolean suggested = name.getText().equals(freeName());
    purpose = next;
    name.setText(suggested ? freeName() : name.getText());
  }

  private String freeName() {
    String stem = String.valueOf(plantFile.getFileName()).replaceFirst("\\.ya?ml$", "");
    String free = stem + "-" + purpose.word() + ".yaml";
    for (int number = 2; Files.exists(plantFile.resolveSibling(free)); number++) {
      free = stem + "-" + purpose.word() + "-" + number + ".yaml";
    }
    return free;
  }
}
