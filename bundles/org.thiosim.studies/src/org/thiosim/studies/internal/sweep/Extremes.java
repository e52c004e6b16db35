package org.thiosim.studies.internal.sweep;

import java.util.ArrayList;
import java.util.List;
import org.thiosim.flowsheet.report.TextTable;
import org.thiosim.studies.Answer;
import org.thiosim.studies.internal.Output;
import org.thiosim.studies.internal.Sheet;
import org.thiosim.studies.internal.trial.Factor;
import org.thiosim.studies.internal.trial.Response;

/** The points of a sweep at which each response is lowest and highest. */
final class Extremes {
  private final List<Response> responses;
  private final List<Answer> lowest = new ArrayList<>();
  private final List<Answer> highest = new ArrayList<>();

  Extremes(List<Response> responses) {
    this.responses = responses;
  }

  void add(Answer answer) {
    double[] values = answer.values();
    for (int i = 0; i < Math.min(values.length, responses.size()); i++) {
      if (lowest.size() == i) {
        lowest.add(answer);
        highest.add(answer);
      } else if (values[i] < lowest.get(i).values()[i]) {
        lowest.set(i, answer);
      } else if (values[i] > highest.get(i).values()[i]) {
        highest.set(i, answer);
      }
    }
  }

  Sheet report(List<Factor> factors, Output output) {
    List<String> headings = new ArrayList<>(List.of("response", "extreme", "value", "unit"));
    factors.forEach(factor -> headings.add(factor.heading()));
    Sheet sheet = output.sheet("extremes", headings);
    for (int i = 0; i < lowest.size(); i++) {
      addRow(sheet, i, "lowest", lowest.get(i));
      addRow(sheet, i, "highest", highest.get(i));
    }
    return sheet;
  }

  private void addRow(Sheet sheet, int response, String extreme, Answer answer) {
    sheet
        .text(responses.get(response).name())
        .text(extreme)
        .numbers(answer.values()[response])
        .text(TextTable.cell(responses.get(response).unit()))
        .numbers(answer.input())
        .endRow();
  }
}
