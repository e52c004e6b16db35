/** Turns a finished fit into tables, plots, sentences and a parameter set. */
@NullMarked
package org.thiosim.studies.internal.fit.report;

import org.jspecify.annotations.NullMarked;
