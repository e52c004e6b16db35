/** A plant as a function from the values of some factors to some responses. */
@NullMarked
package org.thiosim.studies.internal.trial;

import org.jspecify.annotations.NullMarked;
