/** Reads what is estimated and what was measured, and makes a least-squares problem of both. */
@NullMarked
package org.thiosim.studies.internal.fit.design;

import org.jspecify.annotations.NullMarked;
