package org.thiosim.equations;

import org.thiosim.files.Internal;

/** The arrays that a {@link Program} works on. */
@Internal
public enum Bank {
  /** Read only. */
  UNKNOWN,
  /** Laid out as {@link NumericSystem} describes. */
  KNOWN,
  /** Written only. */
  OUTPUT,
  /** Carries values from one part of a split program to a later one. */
  SCRATCH
}
