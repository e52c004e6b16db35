package org.thiosim.equations.units;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The symbols from which units are composed. The US and gas units follow NIST SP 811. */
final class UnitSymbols {
  /** What a mass or an amount can be counted as. */
  static final List<String> BASES =
      List.of(
          "COD", "VSS", "TSS", "VS", "TS", "DW", "N", "S", "C", "P", "O2", "H2S", "CH4", "CO2",
          "SO4", "NaOH", "CaCO3");

  private static final double ATMOSPHERE = 101_325;
  private static final double ICE_POINT = 273.15;
  private static final double GAS_CONSTANT = 8.31446261815324;
  private static final double FOOT = 0.3048;
  private static final double GALLON = 3.785411784e-3;
  private static final double POUND = 0.45359237;

  private static final Map<String, Unit> UNITS = new LinkedHashMap<>();

  static {
    add(Dimension.NONE, 1e-2, "%", "vol%");
    add(Dimension.NONE, 1e-6, "ppm", "ppmv");
    add(Dimension.NONE, 1e-9, "ppb", "ppbv");
    addPrefixed(Dimension.LENGTH, 0, "m", "kcmun");
    add(Dimension.LENGTH, FOOT, "ft");
    addPrefixed(Dimension.MASS, -3, "g", "kmun");
    add(Dimension.MASS, 1e3, "t");
    add(Dimension.MASS, POUND, "lb");
    addPrefixed(Dimension.TIME, 0, "s", "m");
    add(Dimension.TIME, 1, "sec", "second", "seconds");
    add(Dimension.TIME, 60, "min", "minute", "minutes");
    add(Dimension.TIME, 3600, "h", "hr", "hour", "hours");
    add(Dimension.TIME, 86_400, "d", "day", "days");
    add(Dimension.TIME, 365.25 * 86_400, "yr");
    addPrefixed(Dimension.VOLUME, -3, "L", "mu");
    addPrefixed(Dimension.VOLUME, -3, "l", "mu");
    add(Dimension.VOLUME, GALLON, "gal");

    addPrefixed(Dimension.AMOUNT, 0, "mol", "kmun");
    addPrefixed(Dimension.AMOUNT, 0, "eq", "km");
    addPrefixed(Dimension.AMOUNT.over(Dimension.VOLUME), 3, "M", "mun");
    // A normal volume is an amount: that of an ideal gas at 0 °C and 1 atm.
    double normalCubicMetre = ATMOSPHERE / (GAS_CONSTANT * ICE_POINT);
    add(Dimension.AMOUNT, normalCubicMetre, "Nm3");
    add(Dimension.AMOUNT, normalCubicMetre / 1e3, "NL", "Nl");
    add(Dimension.AMOUNT, normalCubicMetre / 1e6, "NmL", "Nml");

    Dimension flow = Dimension.VOLUME.over(Dimension.TIME);
    add(flow, FOOT * FOOT * FOOT / 60, "cfm");
    add(flow, GALLON / 60, "gpm");
    add(flow, GALLON / 86_400, "gpd");
    add(flow, 1e6 * GALLON / 86_400, "MGD");

    Dimension energy = new Dimension(1, 2, -2, 0, 0, 0, 0);
    Dimension power = energy.over(Dimension.TIME);
    Dimension pressure = energy.over(Dimension.VOLUME);
    addPrefixed(energy, 0, "J", "Mk");
    add(energy, 3.6e6, "kWh");
    addPrefixed(power, 0, "W", "Mk");
    addPrefixed(pressure, 0, "Pa", "Mkhm");
    addPrefixed(pressure, 5, "bar", "m");
    add(pressure, ATMOSPHERE, "atm");
    add(pressure, POUND * 9.80665 / (0.0254 * 0.0254), "psi");
    // 1e-10 cm3(STP) cm/(cm2 s cmHg), the permeability of a membrane.
    add(
        Dimension.AMOUNT.over(Dimension.LENGTH).over(Dimension.TIME).over(pressure),
        1e-10 * (normalCubicMetre / 1e6) / 1e-2 / (ATMOSPHERE / 76),
        "Barrer");
    add(Dimension.CURRENT, 1, "A");
    addPrefixed(power.over(Dimension.CURRENT), 0, "V", "m");

    add(Dimension.TEMPERATURE, 1, "K");
    for (String degree : List.of("deg", "°")) {
      put(new Unit(degree + "C", Dimension.TEMPERATURE, 1, ICE_POINT, Map.of()));
      put(new Unit(degree + "F", Dimension.TEMPERATURE, 1 / 1.8, 459.67 / 1.8, Map.of()));
    }
    for (String currency : List.of("EUR", "USD", "GBP")) {
      put(new Unit(currency, Dimension.MONEY, 1, 0, Map.of(currency, 1)));
    }
  }

  private UnitSymbols() {}

  static Map<String, Unit> all() {
    return Collections.unmodifiableMap(UNITS);
  }

  private static void addPrefixed(Dimension dimension, int decade, String symbol, String prefixes) {
    Map<Character, Integer> decades =
        Map.of('M', 6, 'k', 3, 'h', 2, 'c', -2, 'm', -3, 'u', -6, 'n', -9);
    add(dimension, powerOfTen(decade), symbol);
    for (int i = 0; i < prefixes.length(); i++) {
      char prefix = prefixes.charAt(i);
      add(dimension, powerOfTen(decade + decades.getOrDefault(prefix, 0)), prefix + symbol);
    }
  }

  /** Parsed, since that is correctly rounded and a product of powers is not. */
  private static double powerOfTen(int decade) {
    return Double.parseDouble("1e" + decade);
  }

  private static void add(Dimension dimension, double scale, String... symbols) {
    for (String symbol : symbols) {
      put(new Unit(symbol, dimension, scale, 0, Map.of()));
    }
  }

  private static void put(Unit unit) {
    UNITS.put(unit.symbol(), unit);
  }
}
