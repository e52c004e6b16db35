package org.thiosim.studies.internal;

import java.nio.file.Path;
import java.util.List;

/**
 * What is known of an {@link Analysis} before it runs.
 *
 * @param jobs all that takes time is a task of one of these, so that it is shared out and
 *     journalled
 * @param files the tables and other files that it reads, those of its plant's models included
 * @param overruled the paths whose values in the plant it never uses
 */
public record Outline(List<Job> jobs, List<Path> files, List<String> overruled) {}
