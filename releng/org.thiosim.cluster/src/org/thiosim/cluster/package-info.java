/**
 * Runs the tasks of studies on Apache Spark. It is no bundle and has no API: {@link
 * org.thiosim.cluster.Main} starts the product's own command line with a cluster to offer.
 */
@NullMarked
package org.thiosim.cluster;

import org.jspecify.annotations.NullMarked;
