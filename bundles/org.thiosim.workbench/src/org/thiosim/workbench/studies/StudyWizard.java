package org.thiosim.workbench.studies;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.eclipse.jface.wizard.IWizardPage;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;
import org.jspecify.annotations.Nullable;
import org.thiosim.files.AtomicFile;
import org.thiosim.files.InputException;
import org.thiosim.flowsheet.Plant;
import org.thiosim.workbench.common.PlantAccess;
import org.thiosim.workbench.session.Look;

/** Asks what a new study of the open plant is to do, and writes that as an ordinary study file. */
final class StudyWizard extends Wizard {
  private final Page<PurposeStep> purpose;
  private final Page<FactorsStep> factors;
  private final Page<ResponsesStep> responses;
  private final Page<DataStep> data;
  private Optional<Path> written = Optional.empty();

  StudyWizard(Plant plant, Path plantFile) {

    purpose =
        new Page<>(
            "Purpose",
            "What do you want to learn of " + plantFile.getFileName() + "?",
            (parent, changed) -> new PurposeStep(parent, plant, plantFile, changed));
    factors =
        new Page<>(
            "Parameters",
            "A bare number is in the parameter's own unit. Any unit that fits will do.",
            (parent, changed) -> new FactorsStep(parent, purpose.step(), changed));
    responses =
        new Page<>(
            "Results",
            "What the study looks at. Limits may be left blank.",
            (parent, changed) ->
                new ResponsesStep(parent, purpose.step(), factors.step(), changed));
    data =
        new Page<>(
            "Measurements",
            "The table's times are those of the plant's run.",
            (parent, changed) -> new DataStep(parent, purpose.step(), plantFile, changed));
  }

  /**
   * Returns the file that was written, once the wizard is closed. The plant has been saved.
   *
   * @throws InputException if the plant cannot be read
   */
  static Optional<Path> open(Shell shell, PlantAccess access) {
    StudyWizard wizard = new StudyWizard(access.plant().orElseThrow(), access.file().orElseThrow());
    WizardDialog dialog = new WizardDialog(shell, wizard);
    dialog.setHelpAvailable(false);
    dialog.setPageSize(900, 470);
    dialog.open();
    return wizard.written;
  }

  @Override
  public void addPages() {
    List.of(purpose, factors, responses, data).forEach(this::addPage);
  }

  @Override
  public @Nullable IWizardPage getNextPage(IWizardPage page) {
    List<Page<?>> route = route();
    int next = route.indexOf(page) + 1;
    return next > 0 && next < route.size() ? route.get(next) : null;
  }

  @Override
  public boolean canFinish() {
    IWizardPage page = getContainer().getCurrentPage();
    return page != null && page.isPageComplete() && getNextPage(page) == null;
  }

  @Override
  public boolean performFinish() {
    try {
      Path file = purpose.step().file();
      YamlWriter yaml = new YamlWriter();
      route().forEach(page -> page.step().write(yaml, file));
      AtomicFile.write(file, yaml.text().getBytes(UTF_8));
      written = Optional.of(file);
    } catch (InputException failure) {
      ((WizardPage) getContainer().getCurrentPage()).setErrorMessage(failure.getMessage());
    }
    return written.isPresent();
  }

  private List<Page<?>> route() {
    return List.of(purpose, factors, purpose.step().purpose() == Purpose.FIT ? data : responses);
  }

  /** A page is complete when its step can write its lines. */
  private final class Page<T extends Step> extends WizardPage {
    private final BiFunction<Composite, Runnable, T> maker;
    private @Nullable T step;

    Page(String title, String description, BiFunction<Composite, Runnable, T> maker) {
      super(title);
      this.maker = maker;
      setTitle(title);
      setDescription(description);
      setPageComplete(false);
    }

    T step() {
      return requireNonNull(step);
    }

    @Override
    public void createControl(Composite parent) {
      step = maker.apply(parent, this::check);
      setControl(step);
    }

    @Override
    public void setVisible(boolean visible) {
      super.setVisible(visible);
      if (visible) {
        setWindowTitle("New study: " + getTitle());
        step().enter();
        step().setFocus();
        check();
      }
    }

    private void check() {
      String lack = step().lack();
      String mistake = "";
      try {
        if (lack.isEmpty()) {
          step().write(new YamlWriter(), purpose.step().file());
        }
      } catch (InputException wrong) {
        mistake = Look.sentence(wrong.problem());
      }
      setMessage(lack.isEmpty() ? null : lack);
      setErrorMessage(mistake.isEmpty() ? null : mistake);
      setPageComplete(lack.isEmpty() && mistake.isEmpty());
    }
  }
}
