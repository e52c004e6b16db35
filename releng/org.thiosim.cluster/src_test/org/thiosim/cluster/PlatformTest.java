package org.thiosim.cluster;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The elementary functions in JVMs of their own. */
class PlatformTest {
  @TempDir private Path folder;

  /** Prints the probe once it is hot. */
  public static void main(String[] arguments) {
    for (int i = 0; i < 60; i++) {
      Platform.probe();
    }
    System.out.print(Platform.probe());
  }

  @Test
  void theInterpreterAndBothCompilersAgreeToTheLastBit() throws Exception {
    String interpreted = probe("-Xint");
    assertEquals(interpreted, probe("-Xbatch", "-XX:TieredStopAtLevel=1"));
    assertEquals(interpreted, probe("-Xbatch", "-XX:-TieredCompilation"));
  }

  @Test
  void anOlderProcessorAgreesButAnotherLibraryIsNoticed() throws Exception {
    assumeTrue(System.getProperty("os.arch").matches("amd64|x86_64"), "needs x86-64");
    String here = Long.toString(Platform.HERE.digits());
    assertEquals(here, probe("-XX:UseAVX=0", "-XX:UseSSE=2", "-XX:-UseFMA"));
    assertNotEquals(here, probe("-XX:+UnlockDiagnosticVMOptions", "-XX:-UseLibmIntrinsic"));
  }

  private String probe(String... options) throws Exception {
    List<String> command = new ArrayList<>(List.of(options));
    command.add(0, Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.add(PlatformTest.class.getName());
    Map<String, String> path = Map.of("CLASSPATH", System.getProperty("java.class.path"));
    return new Launch(folder, path, command).expect(0);
  }
}
