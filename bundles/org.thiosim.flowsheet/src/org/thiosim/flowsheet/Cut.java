package org.thiosim.flowsheet;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.thiosim.files.Internal;
import org.thiosim.flowsheet.equipment.Port;

/**
 * Where a unit was cut out of its plant.
 *
 * @param unit its name, which starts the paths of its own variables
 */
@Internal
public record Cut(String unit, List<Opening> openings) {
  /** Among the members of a pumped port, the flow that the pump asks for. */
  public static final String DEMAND = "demand";

  /**
   * A stream that crosses the cut.
   *
   * @param members the path of the variable for each of {@code flow} and the mole fractions of a
   *     gas, or of {@code Q} and the concentrations of a liquid
   */
  public record Opening(Port port, Map<String, String> members) {
    public Opening {
      members = Collections.unmodifiableMap(new LinkedHashMap<>(members));
    }
  }

  public Cut {
    openings = List.copyOf(openings);
  }
}
