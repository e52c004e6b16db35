package org.thiosim.workbench.studies;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.thiosim.workbench.common.TextPlant;

class StudyDocumentTest {
  @TempDir private Path folder;

  @Test
  void namesTheSameFilesFromAnotherFolder() throws IOException {
    Path plant = write("tank.yaml", TextPlant.TANK);
    write("a.csv", "");
    String text = "plant: %s # tank.yaml\nfit: {a: %s, b: %s, tank.A: tank.B}\n";
    Path original = write("fit.yaml", text.formatted("tank.yaml", "'a.csv'", "a.csv"));
    StudyDocument study = StudyDocument.ofExample(original);
    Path copy = Files.createDirectory(folder.resolve("mine")).resolve("copy.yaml");
    study.saveAs(copy);
    assertEquals(text.formatted("../tank.yaml", "../a.csv", "../a.csv"), Files.readString(copy));
    assertEquals(Optional.of(plant), study.plantFile());
    assertFalse(study.isExample() || study.isDirty());
  }

  @Test
  void knowsAStudyWithAMistakeFromAPlant() throws IOException {
    assertTrue(StudyDocument.isStudy(write("a.yaml", "sweep: {}\n")));
    assertTrue(StudyDocument.isStudy(write("b.yaml", "plant: a.yaml\nsweep: {\n")));
    assertTrue(StudyDocument.isStudy(write("c.yaml", "plant: a.yaml\nswep: {}\n")));
    assertFalse(StudyDocument.isStudy(write("d.yaml", TextPlant.TANK)));
    assertFalse(StudyDocument.isStudy(write("e.yaml", "units: {\n")));
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }
}
