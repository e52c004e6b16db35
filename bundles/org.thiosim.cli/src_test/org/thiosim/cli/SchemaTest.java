package org.thiosim.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaLocation;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.schema.CoreSchema;
import org.thiosim.files.FileKind;
import org.thiosim.files.Yaml;
import org.thiosim.flowsheet.Catalog;
import org.thiosim.flowsheet.equipment.Declaration;
import org.thiosim.flowsheet.equipment.Equipment;
import org.thiosim.flowsheet.equipment.EquipmentType;
import org.thiosim.flowsheet.equipment.NumberSetting;
import org.thiosim.testing.Checkout;
import tools.jackson.databind.json.JsonMapper;

/** The schemas, as networknt's validator sees them in files that YAML's core schema has typed. */
class SchemaTest {
  private static final SchemaRegistry REGISTRY =
      SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7);
  private static final JsonMapper JSON = new JsonMapper();
  private static final Map<String, Schema> SCHEMAS = new HashMap<>();

  private static final Map<String, String> SOUND =
      Map.of(
          "plant",
          Samples.FILLING,
          "kinetics",
          Samples.KINETICS,
          "study",
          """
          format: 1
          plant: filling.yaml
          sweep: {factors: {feed.Q: {from: 0.1, to: 1, points: 3}}, responses: tank.level}
          """);

  @ParameterizedTest
  @ValueSource(strings = {"plant", "kinetics", "study"})
  void isASchemaOfDraftSeven(String kind) {
    Schema draft = REGISTRY.getSchema(SchemaLocation.of("http://json-schema.org/draft-07/schema#"));
    assertEquals(List.of(), draft.validate(schema(kind).getSchemaNode()));
    assertEquals("", faults(schema(kind), SOUND.get(kind)));
  }

  static List<Path> shippedFiles() throws IOException {
    List<Path> files = new ArrayList<>();
    for (String folder : List.of("examples", "fmus", "validation/plants")) {
      try (Stream<Path> all = Files.walk(Checkout.file(folder))) {
        all.filter(file -> file.toString().endsWith(".yaml")).sorted().forEach(files::add);
      }
    }
    return files;
  }

  @ParameterizedTest
  @MethodSource("shippedFiles")
  void takesEveryShippedFile(Path file) throws IOException {
    Yaml document = Yaml.read(file);
    String kind =
        FileKind.PLANT.matches(document)
            ? "plant"
            : FileKind.STUDY.matches(document) ? "study" : "kinetics";
    assertEquals("", faults(schema(kind), Files.readString(file)));
  }

  @Test
  void takesEveryShippedKinetics() {
    for (String name : Outcome.CATALOG.kineticsNames()) {
      assertEquals("", faults(schema("kinetics"), Outcome.CATALOG.kineticsText(name)), name);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          plant    | format: 1          | format: 2
          plant    | connections:       | conections:
          plant    | type: tank         | type: tnak
          plant    | `type: pump, `     | ``
          plant    | flow: 0 m3/h       | flwo: 0 m3/h
          plant    | flow: 0 m3/h       | flow: {stairs: {0 h: 0 m3/h}}
          plant    | volume: 2 m3       | volume: {steps: {0 h: 2 m3}}
          plant    | volume: 2 m3       | volume: "2,5 m3"
          plant    | volume: 2 m3       | volume: large
          plant    | SO4: 100 mM        | S04: 100 mM
          plant    | type: tank         | type: pipe, cells: 0
          plant    | - feed -> tank     | - feed, tank
          plant    | every: 0.3 h       | start: warm
          plant    | units:             | kinetics: {klok2015: {Ki: 1 mM}}~units:
          kinetics | components:        | component:
          kinetics | `S, unit: mM`      | S
          kinetics | formula: S,        | formula: S, settles: maybe,
          kinetics | formula: O2        | formula: O2, gas: oxygen
          kinetics | origin: assumed    | range: small
          kinetics | rate: k * HS       | rate: [k, HS]
          kinetics | warn: too          | warning: too
          study    | plant: filling.yaml| description: none
          study    | points: 3          | points: 1
          study    | points: 3          | scale: cubic
          study    | factors            | factor
          """)
  void refusesWhatThiosimRefuses(String kind, String right, String wrong, @TempDir Path folder)
      throws IOException {
    String text = SOUND.get(kind).replace(right, wrong.replace('~', '\n'));
    assertFalse(faults(schema(kind), text).isEmpty());

    Samples.filling(folder);
    Path file = Files.writeString(folder.resolve("wrong.yaml"), text);
    Outcome outcome =
        kind.equals("study")
            ? Outcome.of("sweep", file, "--out", folder.resolve("out"))
            : Outcome.of("check", file);
    outcome.refused("wrong.yaml:");
  }

  @Test
  void knowsAVendorsTypeAndTellsWhatItsSettingsMean() {
    EquipmentType scrubber =
        new EquipmentType() {
          @Override
          public Declaration declaration() {
            return Declaration.of("acme", Declaration.Role.PROCESS, "A \"µ\" scrubber")
                .withSettings(NumberSetting.of("depth", "m", "Of the bed").positive().assumed(2));
          }

          @Override
          public void build(Equipment unit) {}
        };
    String text =
        Outcome.in(new Catalog(List.of(scrubber), List.of()), UTF_8, "schema", "plant")
            .succeeded()
            .out();
    assertTrue(text.contains("Of the bed [m]; above 0 m; by default 2 m"), text);

    Schema schema = REGISTRY.getSchema(text, InputFormat.JSON);
    assertEquals("", faults(schema, "{format: 1, units: {a: {type: acme, depth: 3 m}}}"));
    assertTrue(faults(schema, "{format: 1, units: {a: {type: acme, deep: 3 m}}}").contains("deep"));
  }

  private static Schema schema(String kind) {
    return SCHEMAS.computeIfAbsent(
        kind,
        name -> REGISTRY.getSchema(Outcome.of("schema", name).succeeded().out(), InputFormat.JSON));
  }

  private static String faults(Schema schema, String yaml) {
    Object document =
        new Load(LoadSettings.builder().setSchema(new CoreSchema()).build()).loadFromString(yaml);
    return String.join(
        "\n", schema.validate(JSON.valueToTree(document)).stream().map(Object::toString).toList());
  }
}
