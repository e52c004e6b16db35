package org.thiosim.tables.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Gives each name of a plot its style, and shows which is which. */
final class Legend {
  private static final double LINE = 17;
  private static final double AFTER_KEY = 5;
  private static final double BETWEEN = 16;

  private final List<Mark> marks;
  private final List<String> names;

  /** A lone name that one of the titles holds needs no entry. */
  Legend(List<Mark> marks, List<String> titles) {
    this.marks = marks;
    List<String> all =
        marks.stream().map(Mark::name).filter(name -> !name.isEmpty()).distinct().toList();
    boolean plain = marks.stream().allMatch(Legend::isColoured);
    boolean titled = all.size() == 1 && titles.stream().anyMatch(text -> text.contains(all.get(0)));
    names = plain && titled ? List.of() : all;
  }

  /** References are black, so they count apart from the series and use up none of their colours. */
  Style style(Mark mark) {
    List<String> alike =
        marks.stream()
            .filter(other -> isColoured(mark) ? isColoured(other) : other.layer() == mark.layer())
            .map(Mark::name)
            .distinct()
            .toList();
    return new Style(alike.indexOf(mark.name()));
  }

  /** A list that the browser wraps. */
  String html() {
    if (names.isEmpty()) {
      return "";
    }
    StringBuilder html = new StringBuilder("<ul class=\"legend\">");
    for (String name : names) {
      html.append("<li><svg viewBox=\"0 0 " + Mark.KEY_WIDTH + " " + Mark.KEY_HEIGHT + "\"");
      html.append(" fill=\"none\" aria-hidden=\"true\">");
      drawKey(new SvgPen(html), name, 0, Mark.KEY_HEIGHT / 2.0);
      html.append("</svg>").append(Html.escape(name)).append("</li>");
    }
    return html.append("</ul>\n").toString();
  }

  double height(Pen pen, double width) {
    return LINE * lines(pen, width).size();
  }

  void draw(Pen pen, double top, double width) {
    double y = top + LINE / 2;
    for (List<String> line : lines(pen, width)) {
      double x = Math.max(0, (width + BETWEEN - width(pen, line)) / 2);
      for (String name : line) {
        drawKey(pen, name, x, y);
        pen.text(name, x + Mark.KEY_WIDTH + AFTER_KEY, y + 4, Pen.Anchor.START, Style.INK);
        x += width(pen, List.of(name));
      }
      y += LINE;
    }
  }

  private List<List<String>> lines(Pen pen, double width) {
    List<List<String>> lines = new ArrayList<>();
    double free = 0;
    for (String name : names) {
      double needed = width(pen, List.of(name));
      if (needed > free) {
        lines.add(new ArrayList<>());
        free = width;
      }
      lines.get(lines.size() - 1).add(name);
      free -= needed;
    }
    return lines;
  }

  private static double width(Pen pen, List<String> line) {
    return line.stream()
        .mapToDouble(name -> Mark.KEY_WIDTH + AFTER_KEY + pen.width(name) + BETWEEN)
        .sum();
  }

  private void drawKey(Pen pen, String name, double x, double y) {
    marks.stream()
        .filter(mark -> mark.name().equals(name))
        .sorted(Comparator.comparing(Mark::layer))
        .forEachOrdered(mark -> mark.drawKey(pen, x, y, style(mark)));
  }

  private static boolean isColoured(Mark mark) {
    return switch (mark.layer()) {
      case AREA, CROWD, LINE, MARKERS -> true;
      case MAP, REFERENCE, LABEL -> false;
    };
  }
}
