/** What all kinds of study share: the file, the tasks with their journal, and the output. */
@NullMarked
package org.thiosim.studies.internal;

import org.jspecify.annotations.NullMarked;
