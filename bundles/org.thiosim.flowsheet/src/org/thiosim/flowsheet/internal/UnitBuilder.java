package org.thiosim.flowsheet.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.thiosim.equations.Check;
import org.thiosim.equations.Event;
import org.thiosim.equations.Expression;
import org.thiosim.equations.Result;
import org.thiosim.equations.Unknown;
import org.thiosim.equations.Variable;
import org.thiosim.equations.formula.Formula;
import org.thiosim.equations.units.Unit;
import org.thiosim.files.InputException;
import org.thiosim.files.Yaml;
import org.thiosim.flowsheet.equipment.Actuator;
import org.thiosim.flowsheet.equipment.Declaration;
import org.thiosim.flowsheet.equipment.Equipment;
import org.thiosim.flowsheet.equipment.GasStream;
import org.thiosim.flowsheet.equipment.KineticsSettings;
import org.thiosim.flowsheet.equipment.LiquidStream;
import org.thiosim.flowsheet.equipment.NumberSetting;
import org.thiosim.flowsheet.equipment.Port;
import org.thiosim.flowsheet.equipment.Setting;
import org.thiosim.flowsheet.equipment.Signal;
import org.thiosim.flowsheet.partner.Partner;
import org.thiosim.flowsheet.partner.Wiring;
import org.thiosim.kinetics.Conserved;
import org.thiosim.kinetics.Gas;
import org.thiosim.kinetics.KineticParameter;
import org.thiosim.kinetics.Medium;

/** What a type of equipment sees of an assembly while it builds one unit. */
final class UnitBuilder implements Equipment {
  private final PlantUnit unit;
  private final Assembly assembly;
  private final UnitSettings settings;
  private final List<Runnable> deferred = new ArrayList<>();
  private @Nullable Medium medium;

  UnitBuilder(PlantUnit unit, Assembly assembly, UnitSettings settings) {
    this.unit = unit;
    this.assembly = assembly;
    this.settings = settings;
  }

  boolean hasDeferred() {
    return !deferred.isEmpty();
  }

  /** Does what the type has left for {@link #afterwards}. */
  void finish() {
    deferred.forEach(Runnable::run);
  }

  /** Counts what a sink has taken as leaving the plant. */
  void countIfSink() {
    if (unit.declaration().role() != Declaration.Role.SINK && !unit.isExternal()) {
      return;
    }
    for (Port port : unit.declaration().ports()) {
      if (!unit.isExternal() || (port.inlet() && isConnected(port))) {
        assembly
            .ledger()
            .leave(port.phase() == Port.Phase.GAS ? gas(port)::carried : liquid(port)::carried);
      }
    }
  }

  @Override
  public Expression value(NumberSetting setting) {
    return find(setting).orElseThrow(() -> missing(setting));
  }

  @Override
  public Optional<Expression> find(NumberSetting setting) {
    return settings.find(setting);
  }

  @Override
  public boolean isGiven(Setting setting) {
    return unit.written().find(setting.name()).isPresent();
  }

  @Override
  public int count(Setting.Count setting) {
    return settings.count(setting);
  }

  @Override
  public String choice(Setting.Choice setting) {
    return settings
        .scalar(setting)
        .map(word -> word.oneOf(setting.choices(), setting.name()))
        .orElse(setting.choices().get(0));
  }

  @Override
  public Optional<Signal> measure(Setting.Measure setting) {
    return settings.scalar(setting).map(Formula::parse).map(assembly.variables()::evaluate);
  }

  @Override
  public Optional<Expression> measure(Setting.Measure setting, Unit needed) {
    String what = unit.written().describe(setting.name());
    return settings
        .scalar(setting)
        .map(text -> Formula.parse(text).evaluate(assembly.variables(), needed, what));
  }

  @Override
  public Actuator actuator(Setting.Drive setting) {
    return assembly.actuator(settings.scalar(setting).orElseThrow(() -> missing(setting)).text());
  }

  @Override
  public Optional<Yaml> written(Setting.Free setting) {
    return settings.written(setting);
  }

  @Override
  public Medium medium() {
    if (medium == null) {
      Map<String, Expression> own = new HashMap<>();
      if (unit.declaration().settings().contains(KineticsSettings.PARAMETERS)) {
        for (KineticParameter parameter : ownLiquid().kinetics().parameters()) {
          find(KineticsSettings.parameter(parameter))
              .ifPresent(value -> own.put(parameter.name(), value));
        }
      }
      medium = assembly.media().of(ownLiquid(), unit, own);
    }
    return medium;
  }

  @Override
  public Medium medium(Port port) {
    return port.kineticsKey().equals(Port.KINETICS)
        ? medium()
        : assembly.media().of(assembly.flowsheet().liquids().at(at(port)));
  }

  @Override
  public Expression typicalConcentration(int component) {
    return assembly.media().typicalConcentration(ownLiquid(), component);
  }

  @Override
  public boolean isConnected(Port port) {
    return !assembly.flowsheet().piping().at(at(port)).isEmpty();
  }

  @Override
  public GasStream gas(Port inlet) {
    return assembly.streams().gasInto(at(inlet));
  }

  @Override
  public LiquidStream liquid(Port inlet) {
    return assembly.streams().liquidInto(at(inlet), medium(inlet));
  }

  @Override
  public void send(Port outlet, GasStream stream) {
    assembly.streams().send(at(outlet), stream);
    countIfSource(stream::carried);
  }

  @Override
  public void send(Port outlet, LiquidStream stream) {
    assembly.streams().send(at(outlet), stream);
    countIfSource(stream::carried);
  }

  @Override
  public Expression demand(Port outlet) {
    return assembly.streams().demand(at(outlet));
  }

  @Override
  public void draw(Port inlet, Expression flow) {
    assembly.streams().draw(at(inlet), flow);
  }

  @Override
  public Variable variable(String name, Unit measuredIn, String description) {
    return new Variable(unit.path(name), measuredIn, description);
  }

  @Override
  public Unknown add(Unknown unknown) {
    return assembly.add(unknown);
  }

  @Override
  public void add(Event event) {
    assembly.builder().add(event);
  }

  @Override
  public void report(Variable variable, Expression value, Result.Rank rank) {
    assembly.variables().add(new Result(variable, value, rank));
  }

  @Override
  public void report(GasStream stream) {
    StreamVariables.of(unit.name(), stream, Result.Rank.STANDARD)
        .forEach(assembly.variables()::add);
  }

  @Override
  public void report(LiquidStream stream) {
    StreamVariables.of(unit.name(), stream, Result.Rank.STANDARD)
        .forEach(assembly.variables()::add);
  }

  @Override
  public void check(Check.Severity severity, Expression violation, String message) {
    if (severity == Check.Severity.ERROR && violation.knownValue().orElse(0) > 0) {
      throw error(message);
    }
    assembly.builder().add(new Check(unit.name(), message, violation, severity));
  }

  @Override
  public void hold(List<Expression> amounts) {
    for (int i = 0; i < amounts.size(); i++) {
      int component = i;
      assembly
          .ledger()
          .hold(
              quantity -> amounts.get(component).times(medium().contents(quantity).get(component)));
    }
  }

  @Override
  public void hold(Gas gas, Expression moles) {
    assembly.ledger().hold(quantity -> moles.times(gas.content(quantity)));
  }

  @Override
  public void countAdded(List<Expression> amounts) {
    assembly.ledger().add(quantity -> medium().total(quantity, amounts));
  }

  @Override
  public void create(Function<Conserved, Expression> rate) {
    assembly.ledger().create(rate);
  }

  @Override
  public Wiring wire(Partner partner) {
    if (!unit.isExternal()) {
      throw new IllegalStateException(unit + " has a partner, but its role is not external");
    }
    return assembly.couple(unit, partner);
  }

  @Override
  public void afterwards(Runnable rest) {
    deferred.add(rest);
  }

  @Override
  public InputException error(String problem) {
    return unit.error(unit + ": " + problem);
  }

  @Override
  public InputException error(Setting setting, String problem) {
    return new InputException(
        settings.placeOf(setting), unit.written().describe(setting.name()) + " " + problem);
  }

  @Override
  public InputException missing(Setting setting) {
    return settings.missing(setting);
  }

  private void countIfSource(Function<Conserved, Expression> flow) {
    if (unit.declaration().role() == Declaration.Role.SOURCE || unit.isExternal()) {
      assembly.ledger().enter(flow);
    }
  }

  private Liquid ownLiquid() {
    return assembly
        .flowsheet()
        .liquids()
        .of(unit)
        .orElseThrow(() -> new IllegalStateException(unit + " has no liquid port"));
  }

  private Terminal at(Port port) {
    return new Terminal(unit, port);
  }
}
