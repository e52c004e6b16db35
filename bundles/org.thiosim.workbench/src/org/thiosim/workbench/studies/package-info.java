/** Studies of a plant: their wizard, their text, and what they find. */
@NullMarked
package org.thiosim.workbench.studies;

import org.jspecify.annotations.NullMarked;
