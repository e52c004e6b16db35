package org.thiosim.benchmarks.bsm2;

import org.hipparchus.ode.OrdinaryDifferentialEquation;

/**
 * The model of {@code adm1.h}, with dissolved hydrogen at its quasi-steady value. Rosen and
 * Jeppsson give this form for explicit integrators: hydrogen relaxes within a tenth of a second,
 * and would keep their steps that short.
 */
final class ReducedAdm1 implements OrdinaryDifferentialEquation {
  private static final int S_SU = 0;
  private static final int S_AA = 1;
  private static final int S_FA = 2;
  private static final int S_VA = 3;
  private static final int S_BU = 4;
  private static final int S_PRO = 5;
  private static final int S_AC = 6;
  private static final int S_H2 = 7;
  private static final int S_CH4 = 8;
  private static final int S_IC = 9;
  private static final int S_IN = 10;
  private static final int S_I = 11;
  private static final int X_XC = 12;
  private static final int X_CH = 13;
  private static final int X_PR = 14;
  private static final int X_LI = 15;
  private static final int X_SU = 16;
  private static final int X_AA = 17;
  private static final int X_FA = 18;
  private static final int X_C4 = 19;
  private static final int X_PRO = 20;
  private static final int X_AC = 21;
  private static final int X_H2 = 22;
  private static final int X_I = 23;
  private static final int S_CAT = 24;
  private static final int S_AN = 25;
  private static final int G_H2 = 26;
  private static final int G_CH4 = 27;
  private static final int G_CO2 = 28;
  private static final int LIQUID = G_H2;
  private static final int FLOW = LIQUID;

  private static final double V_LIQ = 3400;
  private static final double V_GAS = 300;
  private static final double K_LA = 200;
  private static final double RT = 0.083145 * 308.15;
  private static final double WARMING = 1 / 298.15 - 1 / 308.15;
  private static final double K_W = 1e-14 * warmed(55_900);
  private static final double K_CO2 = Math.pow(10, -6.35) * warmed(7646);
  private static final double K_IN = Math.pow(10, -9.25) * warmed(51_965);
  private static final double HENRY_H2 = 7.8e-4 * warmed(-4180);
  private static final double HENRY_CH4 = 0.0014 * warmed(-14_240);
  private static final double HENRY_CO2 = 0.035 * warmed(-19_410);
  private static final double P_H2O = 0.0313 * Math.exp(5290 * WARMING);
  private static final double LIMIT_AA = Math.pow(10, -4.75);
  private static final double LIMIT_AC = Math.pow(10, -6.5);
  private static final double LIMIT_H2 = Math.pow(10, -5.5);

  private static final int[] ACIDS = {S_VA, S_BU, S_PRO, S_AC, S_IC, S_IN};
  private static final double[] MOLES = {1.0 / 208, 1.0 / 160, 1.0 / 112, 1.0 / 64, 1, 1};
  private static final double[] CONSTANTS = {
    Math.pow(10, -4.86), Math.pow(10, -4.82), Math.pow(10, -4.88), Math.pow(10, -4.76), K_CO2, K_IN
  };
  private static final double[] CARBON = {
    0.0313, 0.03, 0.0217, 0.024, 0.025, 0.0268, 0.0313, 0, 0.0156, 0, 0, 0.03, 0.02786, 0.0313,
    0.03, 0.022, 0.0313, 0.0313, 0.0313, 0.0313, 0.0313, 0.0313, 0.0313, 0.03, 0, 0
  };
  private static final int MOST_ITERATIONS = 100;

  private final double[] feed = new double[FLOW + 1];
  private double[] from = {};
  private double[] to = {};
  private boolean interpolates;
  private double protons = 1e-7;
  private double hydrogen = 2.5e-7;

  /** Takes two samples of a {@link Scenario}. */
  void feed(double[] earlier, double[] later, boolean interpolated) {
    from = earlier;
    to = later;
    interpolates = interpolated;
  }

  /** The states at the later sample, of which the integrator's hydrogen is only a placeholder. */
  double[] withHydrogen(double[] states) {
    computeDerivatives(to[0], states);
    double[] all = states.clone();
    all[S_H2] = hydrogen;
    return all;
  }

  @Override
  public int getDimension() {
    return G_CO2 + 1;
  }

  @Override
  public double[] computeDerivatives(double time, double[] y) {
    double share = interpolates ? (time - from[0]) / (to[0] - from[0]) : 0;
    for (int i = 0; i < feed.length; i++) {
      feed[i] = from[i + 1] + share * (to[i + 1] - from[i + 1]);
    }
    solveProtons(y);
    double dilution = feed[FLOW] / V_LIQ;
    double[] rates = new double[getDimension()];
    react(y, dilution, rates);
    closeCarbonAndNitrogen(rates);
    for (int i = 0; i < LIQUID; i++) {
      rates[i] += dilution * (feed[i] - y[i]);
    }
    rates[S_H2] = 0;

    double pressure = RT * (y[G_H2] / 16 + y[G_CH4] / 64 + y[G_CO2]) + P_H2O;
    double venting = 5e4 / V_GAS * Math.max(0, pressure - 1.013);
    double methane = K_LA * (y[S_CH4] - HENRY_CH4 * RT * y[G_CH4]);
    double dioxide = K_LA * (y[S_IC] * monod(protons, K_CO2) - HENRY_CO2 * RT * y[G_CO2]);
    rates[S_CH4] -= methane;
    rates[S_IC] -= dioxide;
    rates[G_H2] = V_LIQ / V_GAS * K_LA * (hydrogen - HENRY_H2 * RT * y[G_H2]) - venting * y[G_H2];
    rates[G_CH4] = V_LIQ / V_GAS * methane - venting * y[G_CH4];
    rates[G_CO2] = V_LIQ / V_GAS * dioxide - venting * y[G_CO2];
    return rates;
  }

  private void solveProtons(double[] y) {
    double correction = protons;
    for (int i = 0; i < MOST_ITERATIONS && Math.abs(correction) > 1e-8 * protons; i++) {
      double hydroxide = K_W / protons;
      double charge = y[S_CAT] + y[S_IN] + protons - hydroxide - y[S_AN];
      double slope = 1 + hydroxide / protons;
      for (int acid = 0; acid < ACIDS.length; acid++) {
        double reciprocal = 1 / (CONSTANTS[acid] + protons);
        double base = y[ACIDS[acid]] * MOLES[acid] * CONSTANTS[acid] * reciprocal;
        charge -= base;
        slope += base * reciprocal;
      }
      correction = charge / slope;
      protons = Math.max(protons - correction, protons / 10);
    }
  }

  private void react(double[] y, double dilution, double[] made) {
    double nitrogen = monod(y[S_IN], 1e-4);
    double common = nitrogen / (1 + protons * protons / (LIMIT_AA * LIMIT_AA));
    double onC4 = 20 * y[X_C4] * common / (y[S_VA] + y[S_BU] + 1e-6);
    double su = 30 * monod(y[S_SU], 0.5) * y[X_SU] * common;
    double aa = 50 * monod(y[S_AA], 0.3) * y[X_AA] * common;
    double ammonia = y[S_IN] * monod(K_IN, protons);
    double ac = 8 * monod(y[S_AC], 0.15) * y[X_AC] * nitrogen * monod(0.0018, ammonia);
    ac /= 1 + cube(protons / LIMIT_AC);
    // These five still lack their factor of hydrogen.
    double fa = 6 * monod(y[S_FA], 0.4) * y[X_FA] * common;
    double va = onC4 * monod(y[S_VA], 0.2) * y[S_VA];
    double bu = onC4 * monod(y[S_BU], 0.2) * y[S_BU];
    double pro = 13 * monod(y[S_PRO], 0.1) * y[X_PRO] * common;
    double h2 = 35 * y[X_H2] * nitrogen / (1 + cube(protons / LIMIT_H2));
    double supply =
        0.9 * 0.19 * su + 0.92 * 0.06 * aa + dilution * feed[S_H2] + K_LA * HENRY_H2 * RT * y[G_H2];
    solveHydrogen(
        supply, dilution, 0.94 * 0.3 * fa, 0.94 * (0.15 * va + 0.2 * bu), 0.96 * 0.43 * pro, h2);
    fa *= monod(5e-6, hydrogen);
    va *= monod(1e-5, hydrogen);
    bu *= monod(1e-5, hydrogen);
    pro *= monod(3.5e-6, hydrogen);
    h2 *= monod(hydrogen, 7e-6);

    double xc = 0.5 * y[X_XC];
    made[S_SU] = 10 * y[X_CH] + 0.5 * y[X_LI] - su;
    made[S_AA] = 10 * y[X_PR] - aa;
    made[S_FA] = 9.5 * y[X_LI] - fa;
    made[S_VA] = 0.92 * 0.23 * aa - va;
    made[S_BU] = 0.9 * 0.13 * su + 0.92 * 0.26 * aa - bu;
    made[S_PRO] = 0.9 * 0.27 * su + 0.92 * 0.05 * aa + 0.94 * 0.54 * va - pro;
    made[S_AC] = 0.9 * 0.41 * su + 0.92 * 0.4 * aa + 0.96 * 0.57 * pro - ac;
    made[S_AC] += 0.94 * (0.7 * fa + 0.31 * va + 0.8 * bu);
    made[S_CH4] = 0.95 * ac + 0.94 * h2;
    made[S_I] = 0.1 * xc;
    made[X_XC] = -xc;
    made[X_CH] = 0.2 * xc - 10 * y[X_CH];
    made[X_PR] = 0.2 * xc - 10 * y[X_PR];
    made[X_LI] = 0.3 * xc - 10 * y[X_LI];
    made[X_SU] = 0.1 * su;
    made[X_AA] = 0.08 * aa;
    made[X_FA] = 0.06 * fa;
    made[X_C4] = 0.06 * (va + bu);
    made[X_PRO] = 0.04 * pro;
    made[X_AC] = 0.05 * ac;
    made[X_H2] = 0.06 * h2;
    made[X_I] = 0.2 * xc;
    for (int i = X_SU; i <= X_H2; i++) {
      made[i] -= 0.02 * y[i];
      made[X_XC] += 0.02 * y[i];
    }
  }

  /** The last four are the rates at which hydrogen would be made or used with no limit by it. */
  private void solveHydrogen(
      double supply, double dilution, double fa, double c4, double pro, double uptake) {
    double correction = hydrogen;
    for (int i = 0; i < MOST_ITERATIONS && Math.abs(correction) > 1e-8 * hydrogen; i++) {
      double forFa = 1 / (5e-6 + hydrogen);
      double forC4 = 1 / (1e-5 + hydrogen);
      double forPro = 1 / (3.5e-6 + hydrogen);
      double forUptake = 1 / (7e-6 + hydrogen);
      double fromFa = fa * 5e-6 * forFa;
      double fromC4 = c4 * 1e-5 * forC4;
      double fromPro = pro * 3.5e-6 * forPro;
      double loss = dilution + K_LA;
      double balance = supply + fromFa + fromC4 + fromPro - (uptake * forUptake + loss) * hydrogen;
      double slope = fromFa * forFa + fromC4 * forC4 + fromPro * forPro + loss;
      correction = balance / (slope + uptake * 7e-6 * forUptake * forUptake);
      hydrogen = Math.max(hydrogen + correction, hydrogen / 10);
    }
  }

  private static void closeCarbonAndNitrogen(double[] made) {
    double carbon = 0;
    for (int i = 0; i < LIQUID; i++) {
      carbon += CARBON[i] * made[i];
    }
    double nitrogen =
        0.0376 / 14 * made[X_XC]
            + 0.06 / 14 * (made[S_I] + made[X_I])
            + 0.007 * (made[S_AA] + made[X_PR]);
    for (int i = X_SU; i <= X_H2; i++) {
      nitrogen += 0.08 / 14 * made[i];
    }
    made[S_IC] = -carbon;
    made[S_IN] = -nitrogen;
  }

  private static double warmed(double enthalpy) {
    return Math.exp(enthalpy / 8.3145 * WARMING);
  }

  private static double monod(double substrate, double half) {
    return substrate / (half + substrate);
  }

  private static double cube(double x) {
    return x * x * x;
  }
}
