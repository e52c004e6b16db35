package org.thiosim.fmi.internal.export;

import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.function.Consumer;
import org.thiosim.equations.Check;
import org.thiosim.equations.Event;
import org.thiosim.equations.NumericSystem;
import org.thiosim.equations.Program;
import org.thiosim.equations.Unknown;
import org.thiosim.fmi.FmuExport;
import org.thiosim.solver.method.EliminationPlan;
import org.thiosim.solver.method.Jumps;

/** The tables of {@code model.h} and the interpreter's code, as {@code image.c} reads them. */
final class ModelImage {
  static final String ENTRY = "resources/model.bin";

  private static final byte[] FORMAT = "Thiosim model 2\0".getBytes(UTF_8);

  /** As {@code Kind} in {@code model.h}. */
  private static final List<Unknown.Kind> KINDS =
      List.of(
          Unknown.Kind.STATE,
          Unknown.Kind.STATE_AT_REST,
          Unknown.Kind.ALGEBRAIC,
          Unknown.Kind.HELD);

  /** As {@code Role} in {@code model.h}. */
  private static final List<ExportedVariable.Role> ROLES = List.of(ExportedVariable.Role.values());

  private final ByteArrayOutputStream body = new ByteArrayOutputStream();

  ModelImage(FmuExport export, VariableTable variables, Collection<Program> routines, String guid) {
    NumericSystem system = export.system();
    text(guid);
    numbers(export.tolerance());
    integers(VariableTable.knownCount(system), system.results().size());
    integers(system.inputSlot(0), system.inputs().size(), Jumps.reachConstraints(system) ? 1 : 0);
    table(variables.all(), this::variable);
    table(system.unknowns(), this::unknown);
    table(system.checks(), this::check);
    events(system);
    plan(system);
    Assembler assembler = new Assembler(system, routines);
    integers(assembler.frameSize());
    table(assembler.constants(), this::numbers);
    for (int[] code : assembler.code()) {
      integers(code.length);
      integers(code);
    }
  }

  byte[] bytes() {
    byte[] content = body.toByteArray();
    byte[] image = new byte[FORMAT.length + Long.BYTES + content.length];
    over(image).put(FORMAT).putLong(checksum(content)).put(content);
    return image;
  }

  /** As in {@code checksum.h}. */
  private static long checksum(byte[] content) {
    long sum = 0xcbf29ce484222325L;
    for (byte each : content) {
      sum = (sum ^ (each & 0xFF)) * 0x100000001b3L;
    }
    return sum;
  }

  private void variable(ExportedVariable exported) {
    text(exported.variable().path());
    integers(ROLES.indexOf(exported.role()), exported.slot());
    numbers(exported.start(), exported.minimum(), exported.maximum());
    integers(exported.range().excludesMinimum() ? 1 : 0);
    text(ExportedVariable.inWords(exported.range(), exported.variable().unit()));
  }

  private void unknown(Unknown unknown) {
    text(unknown.variable().path());
    integers(KINDS.indexOf(unknown.kind()));
    numbers(unknown.resolution(), unknown.range().minimum(), unknown.range().maximum());
    text(ExportedVariable.inWords(unknown.range(), unknown.variable().unit()));
  }

  private void check(Check check) {
    text(check.subject());
    text(check.message());
    integers(check.severity() == Check.Severity.ERROR ? 1 : 0);
  }

  private void events(NumericSystem system) {
    table(
        system.events().stream().flatMap(event -> event.changes().stream()).toList(),
        change -> integers(system.unknowns().indexOf(change.unknown())));
    integers(system.events().size());
    int firstChange = 0;
    for (Event event : system.events()) {
      text(event.description());
      integers(firstChange, event.changes().size());
      firstChange += event.changes().size();
    }
  }

  private void plan(NumericSystem system) {
    EliminationPlan plan = EliminationPlan.of(system);
    integers(system.jacobian().size(), system.jacobian().entryCount());
    List.of(plan.order(), plan.rowStarts(), plan.columns(), plan.diagonals(), plan.targets())
        .forEach(this::integers);
  }

  private <T> void table(Collection<T> items, Consumer<T> writer) {
    integers(items.size());
    items.forEach(writer);
  }

  private void text(String text) {
    byte[] bytes = text.getBytes(UTF_8);
    int words = bytes.length / Integer.BYTES + 1;
    integers(words);
    body.writeBytes(Arrays.copyOf(bytes, words * Integer.BYTES));
  }

  private void integers(int... values) {
    byte[] bytes = new byte[values.length * Integer.BYTES];
    over(bytes).asIntBuffer().put(values);
    body.writeBytes(bytes);
  }

  private void numbers(double... values) {
    byte[] bytes = new byte[values.length * Double.BYTES];
    over(bytes).asDoubleBuffer().put(values);
    body.writeBytes(bytes);
  }

  private static ByteBuffer over(byte[] bytes) {
    return ByteBuffer.wrap(bytes).order(LITTLE_ENDIAN);
  }
}
