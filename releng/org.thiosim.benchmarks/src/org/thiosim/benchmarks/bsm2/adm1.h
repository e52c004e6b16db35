/* ADM1 in the form and with the values of BSM2 (Rosen and Jeppsson, Lund University, 2006), written
   by hand as a baseline. It shares nothing with the product. Time is in days, pressure in bar. */
#ifndef ADM1_H
#define ADM1_H

#include <math.h>

enum {
  S_SU, S_AA, S_FA, S_VA, S_BU, S_PRO, S_AC, S_H2, S_CH4, S_IC, S_IN, S_I,
  X_XC, X_CH, X_PR, X_LI, X_SU, X_AA, X_FA, X_C4, X_PRO, X_AC, X_H2, X_I, S_CAT, S_AN,
  G_H2, G_CH4, G_CO2, STATES,
  LIQUID = G_H2, /* A feed is the liquid states, and then the flow. */
  FLOW = LIQUID
};

static const double V_LIQ = 3400, V_GAS = 300, K_LA = 200, K_P = 5e4, P_ATM = 1.013;
static const double R = 0.083145, T_BASE = 298.15, T_OP = 308.15;

static const double CARBON[LIQUID] = {
    [S_SU] = 0.0313, [S_AA] = 0.03,    [S_FA] = 0.0217, [S_VA] = 0.024,  [S_BU] = 0.025,
    [S_PRO] = 0.0268, [S_AC] = 0.0313, [S_CH4] = 0.0156, [S_I] = 0.03,   [X_XC] = 0.02786,
    [X_CH] = 0.0313, [X_PR] = 0.03,    [X_LI] = 0.022,  [X_SU] = 0.0313, [X_AA] = 0.0313,
    [X_FA] = 0.0313, [X_C4] = 0.0313,  [X_PRO] = 0.0313, [X_AC] = 0.0313, [X_H2] = 0.0313,
    [X_I] = 0.03};

typedef struct {
  double k_w, k_va, k_bu, k_pro, k_ac, k_co2, k_in, henry_h2, henry_ch4, henry_co2, p_h2o;
  double limit_aa, limit_ac, limit_h2; /* The proton concentration that halves a rate. */
  double protons;                      /* The last root, and the next first guess. */
} Adm1;

static double warmed(double enthalpy) { return exp(enthalpy / (100 * R) * (1 / T_BASE - 1 / T_OP)); }

static Adm1 adm1_create(void) {
  return (Adm1){.k_w = 1e-14 * warmed(55900),
                .k_va = pow(10, -4.86),
                .k_bu = pow(10, -4.82),
                .k_pro = pow(10, -4.88),
                .k_ac = pow(10, -4.76),
                .k_co2 = pow(10, -6.35) * warmed(7646),
                .k_in = pow(10, -9.25) * warmed(51965),
                .henry_h2 = 7.8e-4 * warmed(-4180),
                .henry_ch4 = 0.0014 * warmed(-14240),
                .henry_co2 = 0.035 * warmed(-19410),
                .p_h2o = 0.0313 * exp(5290 * (1 / T_BASE - 1 / T_OP)),
                .limit_aa = pow(10, -4.75),
                .limit_ac = pow(10, -6.5),
                .limit_h2 = pow(10, -5.5),
                .protons = 1e-7};
}

/* Newton's method on the charge balance. It converges quadratically, so a last correction of 1e-8
   leaves only rounding. */
static double solve_protons(Adm1 *self, const double *y) {
  const double totals[] = {y[S_VA] / 208, y[S_BU] / 160, y[S_PRO] / 112,
                           y[S_AC] / 64,  y[S_IC],       y[S_IN]};
  const double constants[] = {self->k_va, self->k_bu,  self->k_pro,
                              self->k_ac, self->k_co2, self->k_in};
  double h = self->protons;
  for (int iteration = 0; iteration < 100; iteration++) {
    double hydroxide = self->k_w / h;
    double charge = y[S_CAT] + y[S_IN] + h - hydroxide - y[S_AN];
    double slope = 1 + hydroxide / h;
    for (int i = 0; i < 6; i++) {
      double reciprocal = 1 / (constants[i] + h);
      double base = totals[i] * constants[i] * reciprocal;
      charge -= base;
      slope += base * reciprocal;
    }
    double correction = charge / slope;
    h = correction < h ? h - correction : h / 10;
    if (fabs(correction) < 1e-8 * h) {
      break;
    }
  }
  return self->protons = h;
}

static double monod(double substrate, double half) { return substrate / (half + substrate); }

static double cube(double x) { return x * x * x; }

/* What the 19 processes make of each liquid state, but for inorganic carbon and nitrogen. */
static void react(const Adm1 *self, const double *y, double h, double *made) {
  double nitrogen = monod(y[S_IN], 1e-4);
  double acid = h / self->limit_aa;
  double common = nitrogen / (1 + acid * acid);
  double ammonia = y[S_IN] * self->k_in / (self->k_in + h);
  double on_c4 = 20 * y[X_C4] * common * monod(1e-5, y[S_H2]) / (y[S_VA] + y[S_BU] + 1e-6);

  double xc = 0.5 * y[X_XC], ch = 10 * y[X_CH], pr = 10 * y[X_PR], li = 10 * y[X_LI];
  double su = 30 * monod(y[S_SU], 0.5) * y[X_SU] * common;
  double aa = 50 * monod(y[S_AA], 0.3) * y[X_AA] * common;
  double fa = 6 * monod(y[S_FA], 0.4) * y[X_FA] * common * monod(5e-6, y[S_H2]);
  double va = on_c4 * monod(y[S_VA], 0.2) * y[S_VA];
  double bu = on_c4 * monod(y[S_BU], 0.2) * y[S_BU];
  double pro = 13 * monod(y[S_PRO], 0.1) * y[X_PRO] * common * monod(3.5e-6, y[S_H2]);
  double ac = 8 * monod(y[S_AC], 0.15) * y[X_AC] * nitrogen * monod(0.0018, ammonia) /
              (1 + cube(h / self->limit_ac));
  double h2 = 35 * monod(y[S_H2], 7e-6) * y[X_H2] * nitrogen / (1 + cube(h / self->limit_h2));

  made[S_SU] = ch + 0.05 * li - su;
  made[S_AA] = pr - aa;
  made[S_FA] = 0.95 * li - fa;
  made[S_VA] = 0.92 * 0.23 * aa - va;
  made[S_BU] = 0.9 * 0.13 * su + 0.92 * 0.26 * aa - bu;
  made[S_PRO] = 0.9 * 0.27 * su + 0.92 * 0.05 * aa + 0.94 * 0.54 * va - pro;
  made[S_AC] = 0.9 * 0.41 * su + 0.92 * 0.4 * aa + 0.94 * (0.7 * fa + 0.31 * va + 0.8 * bu) +
               0.96 * 0.57 * pro - ac;
  made[S_H2] = 0.9 * 0.19 * su + 0.92 * 0.06 * aa + 0.94 * (0.3 * fa + 0.15 * va + 0.2 * bu) +
               0.96 * 0.43 * pro - h2;
  made[S_CH4] = 0.95 * ac + 0.94 * h2;
  made[S_I] = 0.1 * xc;
  made[X_XC] = -xc;
  made[X_CH] = 0.2 * xc - ch;
  made[X_PR] = 0.2 * xc - pr;
  made[X_LI] = 0.3 * xc - li;
  made[X_SU] = 0.1 * su;
  made[X_AA] = 0.08 * aa;
  made[X_FA] = 0.06 * fa;
  made[X_C4] = 0.06 * (va + bu);
  made[X_PRO] = 0.04 * pro;
  made[X_AC] = 0.05 * ac;
  made[X_H2] = 0.06 * h2;
  made[X_I] = 0.2 * xc;
  made[S_IC] = made[S_IN] = made[S_CAT] = made[S_AN] = 0;
  for (int i = X_SU; i <= X_H2; i++) {
    made[i] -= 0.02 * y[i];
    made[X_XC] += 0.02 * y[i];
  }
}

static void adm1_rates(Adm1 *self, const double *feed, const double *y, double *rates) {
  double h = solve_protons(self, y);
  react(self, y, h, rates);

  double carbon = 0, biomass = 0;
  for (int i = 0; i < LIQUID; i++) {
    carbon += CARBON[i] * rates[i];
  }
  for (int i = X_SU; i <= X_H2; i++) {
    biomass += rates[i];
  }
  rates[S_IC] = -carbon;
  rates[S_IN] = -(0.08 / 14 * biomass + 0.0376 / 14 * rates[X_XC] +
                  0.06 / 14 * (rates[S_I] + rates[X_I]) + 0.007 * (rates[S_AA] + rates[X_PR]));
  double dilution = feed[FLOW] / V_LIQ;
  for (int i = 0; i < LIQUID; i++) {
    rates[i] += dilution * (feed[i] - y[i]);
  }

  double p_h2 = y[G_H2] * (R * T_OP / 16);
  double p_ch4 = y[G_CH4] * (R * T_OP / 64);
  double p_co2 = y[G_CO2] * (R * T_OP);
  double excess = p_h2 + p_ch4 + p_co2 + self->p_h2o - P_ATM;
  double venting = excess > 0 ? K_P / V_GAS * excess : 0;
  double to_h2 = K_LA * (y[S_H2] - 16 * self->henry_h2 * p_h2);
  double to_ch4 = K_LA * (y[S_CH4] - 64 * self->henry_ch4 * p_ch4);
  double to_co2 = K_LA * (y[S_IC] * monod(h, self->k_co2) - self->henry_co2 * p_co2);
  rates[S_H2] -= to_h2;
  rates[S_CH4] -= to_ch4;
  rates[S_IC] -= to_co2;
  rates[G_H2] = V_LIQ / V_GAS * to_h2 - venting * y[G_H2];
  rates[G_CH4] = V_LIQ / V_GAS * to_ch4 - venting * y[G_CH4];
  rates[G_CO2] = V_LIQ / V_GAS * to_co2 - venting * y[G_CO2];
}

#endif
