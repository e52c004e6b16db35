package org.thiosim.studies.internal.fit.report;

import java.util.Optional;
import org.thiosim.studies.internal.fit.estimation.Minimum;

/** One search: where it ended, or else why it could not begin. */
public record Attempt(String name, Optional<Minimum> end, String failure) {}
