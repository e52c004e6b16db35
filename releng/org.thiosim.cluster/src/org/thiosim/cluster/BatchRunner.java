package org.thiosim.cluster;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.spark.SparkFiles;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.function.Function;
import org.apache.spark.broadcast.Broadcast;
import org.thiosim.files.InputException;
import org.thiosim.studies.Answer;

/** Runs on an executor, and answers a batch of tasks. */
final class BatchRunner implements Function<double[][], byte[]> {
  private static final long serialVersionUID = 1;

  /** An executor reads and compiles a study once, for all its cores. */
  private static final Map<Long, Parcel.Copy> STUDIES = new ConcurrentHashMap<>();

  private final Broadcast<byte[]> parcel;
  private final String job;

  BatchRunner(Broadcast<byte[]> parcel, String job) {
    this.parcel = parcel;
    this.job = job;
  }

  @Override
  public byte[] call(double[][] inputs) {
    Parcel.Copy study;
    try {
      study = STUDIES.computeIfAbsent(parcel.id(), id -> unpack());
    } catch (InputException refusal) {
      return Wire.write(new Batch(List.of(), 0, Platform.HERE, refusal.getMessage()));
    }
    long start = System.nanoTime();
    List<Answer> answers = new ArrayList<>();
    for (double[] input : inputs) {
      TaskContext.get().killTaskIfInterrupted();
      answers.add(study.answer(job, input));
    }
    return Wire.write(new Batch(answers, System.nanoTime() - start, Platform.HERE, ""));
  }

  private Parcel.Copy unpack() {
    try {
      Path folder = Files.createTempDirectory(Path.of(SparkFiles.getRootDirectory()), "study");
      return Wire.read(parcel.value(), Parcel.class).unpack(folder.toRealPath());
    } catch (IOException cause) {
      throw new UncheckedIOException(cause);
    }
  }
}
