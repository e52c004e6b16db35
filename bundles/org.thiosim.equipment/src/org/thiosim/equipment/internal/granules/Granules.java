package org.thiosim.equipment.internal.granules;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.thiosim.equations.Check;
import org.thiosim.equations.Expression;
import org.thiosim.equations.Result;
import org.thiosim.equations.Unknown;
import org.thiosim.equipment.internal.phases.Conditions;
import org.thiosim.equipment.internal.phases.LiquidVolume;
import org.thiosim.flowsheet.equipment.Equipment;
import org.thiosim.kinetics.Component;
import org.thiosim.kinetics.Medium;
import org.thiosim.kinetics.Solution;

/**
 * Granules in a mixed bulk: the biofilm of Wanner and Gujer (1986) on a sphere, in finite volumes
 * that keep their share of the radius. Through the outer face of shell k, at ξ_k R and of area A_k:
 *
 * <pre>
 * a solute flows at   ε D A_k (c_k − c_k+1) / Δr      with the bulk beyond the last shell
 * the matrix flows at Q_k = G_k − ξ_k³ dV/dt          and carries the solids of the shell it leaves
 * G_k = G_k−1 + (solids made in k) / ρ − V_k / θ   so that the solids keep their density ρ
 * </pre>
 *
 * At the surface Q is the detachment. There is no liquid film around a granule, and nothing
 * attaches to it. The lifetime θ is not in the original, whose core goes on filling with inert
 * matter for ever and so never is steady.
 */
public final class Granules {
  /** In 1/s: about 0.1 a day. */
  private static final double GROWTH_RESOLUTION = 1e-6;

  private final Equipment unit;
  private final Medium medium;
  private final GranuleSize size;
  private final LiquidVolume bulk;
  private final RadialGrid grid;
  private final List<Integer> solids;
  private final List<Shell> shells = new ArrayList<>();
  private final List<List<Expression>> rates = new ArrayList<>();

  /** Writes the balances of the granules, and tells the bulk what it gains from them. */
  public Granules(Equipment unit, GranuleSize size, LiquidVolume bulk, Solution bulkSolution) {
    this.unit = unit;
    this.size = size;
    this.bulk = bulk;
    medium = unit.medium();
    grid = new RadialGrid(unit.count(GranuleSettings.SHELLS));
    solids = in(Place.MATRIX);
    if (solids.isEmpty() || in(Place.PORES).isEmpty()) {
      throw unit.error(
          "granules need a component with 'biomass: true' and one with a 'diffusivity', which '%s' has not"
              .formatted(medium.kinetics().name()));
    }
    List<Expression> starts = starts();
    Optional<Expression> givenPh = givenPh(bulkSolution);
    List<Expression> growthWithin = new ArrayList<>();
    Expression growth = Expression.ZERO;
    for (int k = 0; k < grid.shells(); k++) {
      String prefix = "granule[" + (k + 1) + "].";
      Shell shell = new Shell(unit, prefix, size, grid.share(k), starts, bulk.concentrations());
      shells.add(shell);
      Solution solution = shell.solution(bulkSolution, givenPh);
      shell.report(size.radius().times(grid.middle(k)), solution.pH());
      growth = asUnknown(prefix, growth.plus(react(shell, solution)).minus(crumble(shell)));
      growthWithin.add(growth);
    }
    diffuse();
    displace(growthWithin);
    shells.forEach(Shell::close);
    reportComposition();
  }

  /** The rate of a process in all granules, as an amount per time. */
  public Expression turnover(int process) {
    return overShells(k -> rates.get(k).get(process).times(shells.get(k).poreVolume()));
  }

  /** Lets the processes run in a shell, and returns the volume that its solids gain per time. */
  private Expression react(Shell shell, Solution solution) {
    List<Expression> own = solution.processRates();
    rates.add(own);
    List<Expression> made = medium.production(own).stream().map(shell.poreVolume()::times).toList();
    for (int i = 0; i < made.size(); i++) {
      if (Place.of(component(i)) == Place.BULK) {
        bulk.gain(i, made.get(i));
      } else {
        shell.gain(i, made.get(i));
      }
    }
    unit.create(quantity -> medium.creation(quantity, own).times(shell.poreVolume()));
    return mass(solids, made::get).over(unit.value(GranuleSettings.SOLIDS));
  }

  /** Moves solids to the bulk, and returns the volume that the shell loses per time. */
  private Expression crumble(Shell shell) {
    Expression loss =
        shell.volume().times(size.crumblingShare()).over(unit.value(GranuleSettings.LIFETIME));
    for (int i : solids) {
      shell.gain(i, loss.times(shell.concentration(i)).negated());
      bulk.gain(i, loss.times(shell.concentration(i)));
    }
    return loss;
  }

  /** As an unknown, G_k ties a shell to its neighbour alone, which keeps the Jacobian sparse. */
  private Expression asUnknown(String prefix, Expression growth) {
    Unknown relative =
        unit.add(
            Unknown.algebraic(
                unit.variable(prefix + "growth", "1/d", "Growth within, per volume of granule"),
                Expression.ZERO,
                GROWTH_RESOLUTION));
    relative.define(growth.over(size.volume()).minus(relative.value()));
    return relative.value().times(size.volume());
  }

  private void diffuse() {
    Expression scale =
        unit.value(GranuleSettings.POROSITY).times(size.volume()).over(size.radius().pow(2));
    for (int i : in(Place.PORES)) {
      Expression conductance = medium.diffusivity(i).orElseThrow().times(scale);
      for (int k = 0; k < shells.size(); k++) {
        Expression beyond =
            k + 1 < shells.size()
                ? shells.get(k + 1).concentration(i)
                : bulk.concentrations().get(i);
        Expression drop = shells.get(k).concentration(i).minus(beyond);
        moveOutward(k, i, conductance.times(grid.conductance(k)).times(drop));
      }
    }
  }

  private void displace(List<Expression> growthWithin) {
    int last = shells.size() - 1;
    Expression detachment = size.grow(growthWithin.get(last));
    Expression swelling = growthWithin.get(last).minus(detachment);
    for (int k = 0; k < last; k++) {
      Expression flow = growthWithin.get(k).minus(swelling.times(grid.within(k)));
      for (int i : solids) {
        Expression outward = flow.max(Expression.ZERO).times(shells.get(k).concentration(i));
        Expression inward = flow.min(Expression.ZERO).times(shells.get(k + 1).concentration(i));
        moveOutward(k, i, outward.plus(inward));
      }
    }
    for (int i : solids) {
      moveOutward(last, i, detachment.times(shells.get(last).concentration(i)));
    }
    unit.report(
        unit.variable("detachment", "kg/d", "Solids that the granules shed"),
        detachment.times(unit.value(GranuleSettings.SOLIDS)),
        Result.Rank.STANDARD);
  }

  private void moveOutward(int shell, int component, Expression rate) {
    shells.get(shell).gain(component, rate.negated());
    if (shell + 1 < shells.size()) {
      shells.get(shell + 1).gain(component, rate);
    } else {
      bulk.gain(component, rate);
    }
  }

  /** The pores start as the bulk does, and the matrix as the inoculum. */
  private List<Expression> starts() {
    IntFunction<Expression> parts = i -> unit.value(GranuleSettings.inoculum(component(i)));
    Expression all = Expression.sum(solids.stream().map(parts::apply).toList());
    unit.check(
        Check.Severity.ERROR,
        Expression.ZERO.below(all).complement(),
        "'granules.inoculum' needs at least one solid");
    Expression perPart = unit.value(GranuleSettings.SOLIDS).over(all);
    return IntStream.range(0, medium.components().size())
        .mapToObj(
            i ->
                solids.contains(i)
                    ? parts.apply(i).times(perPart).over(component(i).mass())
                    : LiquidVolume.start(unit, i))
        .toList();
  }

  private Optional<Expression> givenPh(Solution bulkSolution) {
    boolean asBulk =
        unit.choice(GranuleSettings.PH).equals(GranuleSettings.PH_OF_BULK)
            || unit.find(Conditions.FIXED_PH).isPresent()
            || !medium.kinetics().hasAcids();
    return asBulk ? Optional.of(bulkSolution.pH()) : Optional.empty();
  }

  private void reportComposition() {
    IntFunction<Expression> mean =
        i -> overShells(k -> shells.get(k).concentration(i).times(grid.share(k)));
    List<Integer> alive = solids.stream().filter(i -> component(i).isBiomass()).toList();
    for (int i : solids) {
      Component solid = component(i);
      unit.report(
          unit.variable(
              "sludge." + solid.name(),
              solid.unit(),
              solid.description() + " per volume of granule"),
          mean.apply(i),
          Result.Rank.STANDARD);
    }
    for (int i : alive) {
      unit.report(
          unit.variable(
              "active." + component(i).name(),
              "%",
              component(i).description() + ", of the living biomass in the granules"),
          mass(List.of(i), mean).overOrZero(mass(alive, mean)),
          Result.Rank.STANDARD);
    }
  }

  private Expression overShells(IntFunction<Expression> term) {
    return Expression.sum(IntStream.range(0, shells.size()).mapToObj(term).toList());
  }

  private Expression mass(List<Integer> components, IntFunction<Expression> amount) {
    return Expression.sum(
        components.stream().map(i -> amount.apply(i).times(component(i).mass())).toList());
  }

  private List<Integer> in(Place place) {
    return IntStream.range(0, medium.components().size())
        .filter(i -> Place.of(component(i)) == place)
        .boxed()
        .toList();
  }

  private Component component(int index) {
    return medium.components().get(index);
  }
}
