/** A plant's responses over a grid of values, with maps and quadratic surfaces. */
@NullMarked
package org.thiosim.studies.internal.sweep;

import org.jspecify.annotations.NullMarked;
