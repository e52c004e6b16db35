package org.thiosim.studies.internal.control;

/** Decides once a sample, from measurements alone. All values are in the units of the plant. */
interface Controller {
  /** The value of the moved setting until the next sample, within its limits. */
  double move(double held, double[] watched);
}
