package org.thiosim.cluster;

import java.io.Serializable;
import java.util.List;
import org.thiosim.studies.Answer;

/**
 * What an executor sends back for some tasks.
 *
 * @param refusal why it could not read the study, or empty
 */
record Batch(List<Answer> answers, long nanoseconds, Platform platform, String refusal)
    implements Serializable {}
