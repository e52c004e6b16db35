package org.thiosim.tables.report;

import static java.lang.Double.NaN;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.thiosim.tables.report.Pen.Anchor;

class PlotTest {
  private static final double PIXEL = 1e-3;
  private static final double LINE = 1.6;
  private static final double CONTOUR = 2;
  private static final double[] UNIT = {0, 1};

  private final Plot plot = new Plot("T", "X", "Y");

  @Test
  void aPowerLawIsStraightOnLogarithmicAxesWhichLeaveOutWhatIsNotPositive() {
    plot.logarithmicX().logarithmicY().line("a", of(-1, 0, 1, 10, 100), of(1, 1, 1, 100, 1e4));
    Drawing drawn = new Drawing(plot);
    double[] line = drawn.linesOf(LINE).get(0);
    assertEquals(6, line.length);
    assertEquals((drawn.x("1") + drawn.x("100")) / 2, line[2], PIXEL);
    assertEquals((drawn.y("1") + drawn.y("10000")) / 2, line[3], PIXEL);
  }

  @ParameterizedTest
  @CsvSource({
    "1.5, 40, 1 2 5 10 20 50",
    "2e-9, 5e-5, 1e−9 1e−8 1e−7 1e−6 1e−5 1e−4",
    "1e-30, 1e30, 1e−30 1e−20 1e−10 1e0 1e10 1e20 1e30",
    "100, 130, 100 105 110 115 120 125 130"
  })
  void ticksOfALogarithmicAxisAreRound(double least, double most, String labels) {
    Drawing drawn = new Drawing(plot.logarithmicY().line("a", UNIT, of(least, most)));
    assertEquals(labels, String.join(" ", drawn.labels(Anchor.END)));
  }

  @Test
  void aBandHasTheColourOfItsLineAndBreaksAtAGap() {
    double[] x = {0, 1, 2, 3, 4};
    plot.level("limit", 2).line("other", x, x).line("a", x, x);
    Drawing drawn = new Drawing(plot.band("a", x, of(0, 0, NaN, 1, 1), of(1, 1, 1, 3, 3)));
    Drawing.Fill band = drawn.fills.get(0);
    assertEquals(2, band.outlines().size());
    assertEquals(new Style(1).colour(), band.colour());
    double unitArea = (drawn.x("1.0") - drawn.x("0")) * (drawn.y("0") - drawn.y("1"));
    assertEquals(3, band.area() / unitArea, 1e-5);
  }

  @Test
  void aCrowdOfPointsIsDrawnBeneathItsLine() {
    double[] x = IntStream.range(0, 500).asDoubleStream().toArray();
    String html = plot.line("model", x, x).points("data", x, x).html();
    assertTrue(html.indexOf("fill=\"#d55e00\"") > 0);
    assertTrue(html.indexOf("fill=\"#d55e00\"") < html.indexOf("stroke=\"#0072b2\""));
  }

  @Test
  void theAxisReachesALevel() {
    Drawing drawn = new Drawing(plot.line("a", UNIT, UNIT).level("limit", 60));
    List<double[]> thin = drawn.linesOf(1);
    assertEquals(drawn.y("60"), thin.get(thin.size() - 1)[1], PIXEL);
  }

  @Test
  void barsAreGroupedByLabelAndStartAtZero() {
    plot.bars("first", List.of("p", "q"), of(4, -2), of(2, NaN), of(6, NaN));
    Drawing drawn = new Drawing(plot.bars("total", List.of("q", "p"), of(1, 8)));
    double[] first = drawn.fills.get(0).outlines().get(0);
    double[] total = drawn.fills.get(1).outlines().get(1);
    assertArrayEquals(of(drawn.x("0"), drawn.x("4")), of(first[0], first[2]), PIXEL);
    assertArrayEquals(of(drawn.x("0"), drawn.x("8")), of(total[0], total[2]), PIXEL);
    assertArrayEquals(of(drawn.y("p"), drawn.y("p")), of(first[5], total[1]), PIXEL);
    assertTrue(drawn.y("p") < drawn.y("q"));
    double[] whisker = drawn.linesOf(1.1).get(0);
    assertArrayEquals(of(drawn.x("2"), drawn.x("6")), of(whisker[0], whisker[2]), PIXEL);
  }

  @Test
  void aHistogramHasTheAreaOfItsCounts() {
    Drawing drawn = new Drawing(plot.histogram("runs", of(0, 2, 4, 8), of(5, 0, 3)));
    double unitArea = (drawn.x("1") - drawn.x("0")) * (drawn.y("0") - drawn.y("1"));
    assertEquals(2 * 5 + 4 * 3, drawn.fills.get(0).area() / unitArea, 1e-4);
  }

  @Test
  void labelsOfPointsThatCoincideDoNotHideEachOther() {
    IntStream.range(0, 8).forEach(i -> plot.labelledPoint("p" + i, 0.5, 0.5));
    assertEquals(
        8,
        new Drawing(plot)
            .texts.stream()
                .filter(text -> text.text().startsWith("p"))
                .map(text -> List.of(text.x(), text.y()))
                .distinct()
                .count());
  }

  @Test
  void theContourOfAConeIsOneClosedCircle() {
    double[] steps = IntStream.rangeClosed(-20, 20).mapToDouble(i -> i / 10.0).toArray();
    Drawing drawn =
        new Drawing(plot.contour("limit", steps, steps, grid(steps, steps, Math::hypot), 1));
    List<double[]> lines = drawn.linesOf(CONTOUR);
    assertEquals(1, lines.size());
    double[] ring = lines.get(0);
    assertArrayEquals(of(ring[0], ring[1]), Arrays.copyOfRange(ring, ring.length - 2, ring.length));
    for (int i = 0; i < ring.length; i += 2) {
      double x = (ring[i] - drawn.x("0")) / (drawn.x("1.0") - drawn.x("0"));
      double y = (ring[i + 1] - drawn.y("0")) / (drawn.y("1") - drawn.y("0"));
      // A chord of 0.1 misses the unit circle by at most 0.1^2 / 8.
      assertEquals(1, Math.hypot(x, y), 0.00125);
    }
  }

  @Test
  void theBandsOfAPlaneHaveTheirExactAreasOnALogarithmicAxis() {
    double[] x = {1, 2, 30, 100};
    plot.logarithmicX().map("z", x, UNIT, grid(x, UNIT, (a, b) -> Math.log10(a) / 2 + b));
    Drawing drawn = new Drawing(plot);
    // The levels are 0.2 apart, and u + v exceeds c on 1 - c^2 / 2 of the unit square.
    for (int band = 0; band <= 5; band++) {
      double level = 0.2 * band;
      assertEquals(
          1 - level * level / 2, drawn.fills.get(band).area() / drawn.fills.get(0).area(), 1e-5);
    }
  }

  @ParameterizedTest
  @CsvSource({"0.4, 0.84", "0.6, 0.16"})
  void aSaddleIsJoinedIfItsMiddleIsHigh(double level, double share) {
    Scale scale = new Scale(List.of(), value -> value);
    Frame frame = new Frame(0, 0, 1, 1, scale, scale, List.of(), true);
    for (double[][] z : List.of(new double[][] {{1, 0}, {0, 1}}, new double[][] {{0, 1}, {1, 0}})) {
      Grid.Cut cut = new Grid(UNIT, UNIT, z).cut(frame, value -> value - level);
      assertEquals(share, new Drawing.Fill(cut.areas(), 0).area(), 1e-12);
      assertEquals(2, cut.borders().size());
    }
  }

  @Test
  void cellsWithAFailedCornerAreShownAsSuch() {
    double[] x = {0, 1, 2, 3};
    Drawing drawn =
        new Drawing(plot.map("z", x, x, grid(x, x, (a, b) -> a == 1 && b == 1 ? NaN : a)));
    double cell = (drawn.x("1.0") - drawn.x("0")) * (drawn.y("0") - drawn.y("1.0"));
    assertEquals(5, drawn.fills.get(0).area() / cell, 1e-5);
    assertTrue(drawn.labels(Anchor.START).contains("failed"));
  }

  @Test
  void coloursAreLogarithmicWhereValuesSpanDecades() {
    double[] x = {0, 1, 2, 3, 4, 5};
    Drawing drawn = new Drawing(plot.map("z", x, UNIT, grid(x, UNIT, (a, b) -> Math.pow(10, a))));
    assertTrue(drawn.labels(Anchor.START).containsAll(List.of("1", "10", "100", "100000")));
  }

  @Test
  void oddValuesStayInsideTheFigure() {
    double[] odd = {NaN, 1 / 0.0, -1 / 0.0, 0, -1, 1, 1, 1 + 1e-9, 3, 1e300, -1e300, 1e-300};
    Random random = new Random(1);
    for (int trial = 0; trial < 120; trial++) {
      double[][] v = new double[3][];
      Arrays.setAll(v, i -> random.ints(3, 0, odd.length).mapToDouble(k -> odd[k]).toArray());
      Plot any = new Plot("T", "X", "Y").level("l", v[2][0]);
      any = random.nextBoolean() ? any.logarithmicX() : any;
      any = random.nextBoolean() ? any.logarithmicY() : any;
      switch (trial % 4) {
        case 0 -> any.line("a", v[0], v[1]).band("a", v[0], v[1], v[2]);
        case 1 -> any.bars("a", List.of("p", "q", "r"), v[0], v[1], v[2]);
        case 2 -> any.map("a", v[0], v[1], v).contour("c", v[0], v[1], v, v[2][1]);
        default -> any.histogram("a", v[0], of(v[1][0], v[1][1])).labelledPoint("p", v[2][1], 1);
      }
      Drawing drawn = new Drawing(any);
      Stream.concat(
              drawn.lines.stream().map(Drawing.Line::points),
              drawn.fills.stream().flatMap(fill -> fill.outlines().stream()))
          .flatMapToDouble(Arrays::stream)
          .forEach(at -> assertTrue(at > -1 && at < 481, at + " from " + Arrays.deepToString(v)));
    }
  }

  @Test
  void refusesLengthsThatDisagree() {
    assertThrows(IllegalArgumentException.class, () -> plot.histogram("a", UNIT, UNIT));
    assertThrows(IllegalArgumentException.class, () -> plot.bars("a", List.of("p"), UNIT));
    assertThrows(IllegalArgumentException.class, () -> plot.map("a", UNIT, UNIT, new double[2][1]));
  }

  private static double[] of(double... values) {
    return values;
  }

  private static double[][] grid(double[] xs, double[] ys, DoubleBinaryOperator z) {
    return Arrays.stream(xs)
        .mapToObj(x -> Arrays.stream(ys).map(y -> z.applyAsDouble(x, y)).toArray())
        .toArray(double[][]::new);
  }
}
