/** Measures whole processes: their start, and how their cost grows with plants, runs and tables. */
@NullMarked
package org.thiosim.benchmarks.scale;

import org.jspecify.annotations.NullMarked;
