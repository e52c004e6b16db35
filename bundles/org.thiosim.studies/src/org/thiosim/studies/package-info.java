/**
 * Studies of a plant: fits, sensitivities, sweeps, optimisation and control.
 *
 * <pre>{@code
 * Study study = Study.read(Path.of("window.yaml"), Catalog.onClassPath());
 * Findings findings = study.run(Path.of("window.results"), Workers.allCores(), StudyListener.SILENT);
 * }</pre>
 */
@NullMarked
package org.thiosim.studies;

import org.jspecify.annotations.NullMarked;
