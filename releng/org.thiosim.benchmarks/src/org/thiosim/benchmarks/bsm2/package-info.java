/** The digester of BSM2 in the product, in its FMUs and in two baselines. */
@NullMarked
package org.thiosim.benchmarks.bsm2;

import org.jspecify.annotations.NullMarked;
