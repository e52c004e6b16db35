package org.thiosim.studies.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.zip.CRC32;
import org.thiosim.studies.Answer;

/**
 * One task in a journal: its job, input, values, failure, any warnings and a checksum, with tabs
 * between them. The checksum tells a whole line from one that a kill or a full disk has cut short.
 */
final class JournalLine {
  private JournalLine() {}

  static String of(String job, Answer answer) {
    String fields =
        start(job, answer.input())
            + text(answer.values())
            + "\t"
            + answer.failure().orElse("")
            + answer.warnings().stream().map(warning -> "\t" + warning).collect(joining());
    return fields + "\t" + checksum(fields);
  }

  /** The answer, if the line is whole and is about this very task. */
  static Optional<Answer> answerTo(String job, double[] input, String line) {
    int end = line.lastIndexOf('\t');
    if (!line.startsWith(start(job, input))
        || !line.substring(end + 1).equals(checksum(line.substring(0, end)))) {
      return Optional.empty();
    }
    String[] fields = line.split("\t", -1);
    return Optional.of(
        fields[3].isEmpty()
            ? Answer.of(input, numbers(fields[2]), List.of(fields).subList(4, fields.length - 1))
            : Answer.failed(input, fields[3]));
  }

  private static String start(String job, double[] input) {
    return job + "\t" + text(input) + "\t";
  }

  private static String text(double[] numbers) {
    return Arrays.stream(numbers).mapToObj(Double::toString).collect(joining(" "));
  }

  private static double[] numbers(String text) {
    return text.isEmpty()
        ? new double[0]
        : Arrays.stream(text.split(" ")).mapToDouble(Double::parseDouble).toArray();
  }

  private static String checksum(String text) {
    CRC32 sum = new CRC32();
    sum.update(text.getBytes(UTF_8));
    return HexFormat.of().toHexDigits((int) sum.getValue());
  }
}
