/** Digital controllers of one loop, tuned on one day of a plant and compared on another. */
@NullMarked
package org.thiosim.studies.internal.control;

import org.jspecify.annotations.NullMarked;
