/** How much each factor matters to each response, near the plant's values or over their ranges. */
@NullMarked
package org.thiosim.studies.internal.sensitivity;

import org.jspecify.annotations.NullMarked;
