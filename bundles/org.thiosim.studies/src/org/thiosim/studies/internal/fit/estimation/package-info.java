/** Weighted least squares and its statistics. Nothing here knows of plants, files or units. */
@NullMarked
package org.thiosim.studies.internal.fit.estimation;

import org.jspecify.annotations.NullMarked;
