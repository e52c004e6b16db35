/** The section {@code fit} of a study: its tasks, from the starts to the profiles. */
@NullMarked
package org.thiosim.studies.internal.fit;

import org.jspecify.annotations.NullMarked;
