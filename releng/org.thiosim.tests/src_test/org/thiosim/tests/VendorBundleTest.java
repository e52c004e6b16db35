package org.thiosim.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.thiosim.flowsheet.equipment.Declaration;
import org.thiosim.flowsheet.equipment.Equipment;
import org.thiosim.flowsheet.equipment.EquipmentType;
import org.thiosim.kinetics.KineticsLibrary;

class VendorBundleTest {
  private static final String IMPORTS =
      "Import-Package: org.thiosim.flowsheet.equipment,org.thiosim.kinetics\n";

  @TempDir private Path folder;

  /** A component so slow that a launcher which did not wait for it would finish first. */
  public static final class Slow {
    void activate() throws InterruptedException {
      Thread.sleep(500);
      System.out.println("active");
    }
  }

  /** Its declaration fails. */
  public static final class Undeclared implements EquipmentType {
    @Override
    public Declaration declaration() {
      throw new IllegalStateException("no licence\nkey");
    }

    @Override
    public void build(Equipment unit) {}
  }

  /** One of its names has no file, and the other is taken. */
  public static final class Careless implements KineticsLibrary {
    @Override
    public List<String> names() {
      return List.of("forgotten", "adm1");
    }
  }

  @Test
  void componentIsActiveBeforeTheApplicationRuns() throws Exception {
    writeBundle("slow", "Bundle-ActivationPolicy: lazy\n", Slow.class, Object.class);
    Outcome outcome = run("--version");
    assertEquals("", outcome.err());
    assertTrue(outcome.out().startsWith("active\nThiosim "), outcome.out());
  }

  @Test
  void faultyBundlesAreNamedAndTheRestRuns() throws Exception {
    writeBundle("unresolved", "Import-Package: com.example.absent\n", Slow.class, Object.class);
    writeBundle("inactive", "Bundle-Activator: com.example.Missing\n", Slow.class, Object.class);
    writeBundle("unlinked", "", Careless.class, Object.class);
    writeBundle("undeclared", IMPORTS, Undeclared.class, EquipmentType.class);
    writeBundle("careless", IMPORTS, Careless.class, KineticsLibrary.class);
    Files.writeString(folder.resolve("damaged.jar"), "not a zip file");

    Outcome outcome = run("list").succeeded();
    assertTrue(outcome.out().matches("(?s).*absorber.*klok2015.*"), outcome.out());
    for (String clue :
        List.of(
            "com.example.absent",
            "com.example.Missing",
            "com.example.unlinked",
            "no licence key",
            "has no forgotten.yaml",
            "'adm1' of " + Careless.class.getName(),
            "damaged.jar")) {
      assertTrue(outcome.err().contains(clue), clue + " in " + outcome.err());
    }
    assertTrue(outcome.err().lines().allMatch(line -> line.contains("warning: ")), outcome.err());
  }

  private Outcome run(String argument) throws Exception {
    ProcessBuilder command = Product.command(argument);
    command.environment().put("THIOSIM_BUNDLES", folder.toString());
    return Outcome.of(command);
  }

  private void writeBundle(String name, String headers, Class<?> component, Class<?> service)
      throws IOException {
    String manifest =
        """
        Manifest-Version: 1.0
        Bundle-ManifestVersion: 2
        Bundle-SymbolicName: com.example.%s
        Service-Component: component.xml
        """
                .formatted(name)
            + headers;
    String description =
        """
        <scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.3.0" immediate="true">
          <implementation class="%s"/>
          <service><provide interface="%s"/></service>
        </scr:component>
        """
            .formatted(component.getName(), service.getName());
    String classFile = component.getName().replace('.', '/') + ".class";
    try (var jar = new ZipOutputStream(Files.newOutputStream(folder.resolve(name + ".jar")));
        var code = getClass().getResourceAsStream("/" + classFile)) {
      jar.putNextEntry(new ZipEntry("META-INF/MANIFEST.MF"));
      jar.write(manifest.getBytes(UTF_8));
      jar.putNextEntry(new ZipEntry("component.xml"));
      jar.write(description.getBytes(UTF_8));
      jar.putNextEntry(new ZipEntry(classFile));
      code.transferTo(jar);
    }
  }
}
