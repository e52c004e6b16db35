/** The values of some factors that are best for one goal, within limits on responses. */
@NullMarked
package org.thiosim.studies.internal.optimize;

import org.jspecify.annotations.NullMarked;
