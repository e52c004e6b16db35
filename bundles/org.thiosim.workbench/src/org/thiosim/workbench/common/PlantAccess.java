package org.thiosim.workbench.common;

import java.nio.file.Path;
import java.util.Optional;
import org.thiosim.equations.units.Quantity;
import org.thiosim.flowsheet.Catalog;
import org.thiosim.flowsheet.Plant;
import org.thiosim.flowsheet.report.TextTable;
import org.thiosim.tables.CsvWriter;

/** The open plant, as the views beside its editor see it. All calls are on the UI thread. */
public interface PlantAccess {
  Catalog catalog();

  /**
   * The document as it stands, saved or not; empty if none is open.
   *
   * @throws org.thiosim.files.InputException if its text cannot be parsed
   */
  Optional<Plant> plant();

  /** Empty until the plant has been saved. */
  Optional<Path> file();

  Optional<String> selectedUnit();

  /** The listener hears of each edit, of another plant and of another selected unit. */
  void addListener(Runnable listener);

  void removeListener(Runnable listener);

  /**
   * Writes a value into the document, as an edit that can be undone.
   *
   * @param path as for {@link Plant#with}: {@code biogas.flow}, {@code klok2015.K_i}, {@code
   *     air_price} or {@code run.until}
   * @throws org.thiosim.files.InputException if the document has no place for it
   */
  void setValue(String path, String value);

  /** A value with every digit, so that the plant then gives the very numbers of a trial. */
  static String written(Quantity value) {
    return (CsvWriter.format(value.value()) + " " + TextTable.cell(value.unit())).strip();
  }
}
