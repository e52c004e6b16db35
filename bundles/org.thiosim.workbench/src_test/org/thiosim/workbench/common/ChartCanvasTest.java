package org.thiosim.workbench.common;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.widgets.Event;
import org.junit.jupiter.api.Test;
import org.thiosim.tables.report.Curve;

class ChartCanvasTest {
  private static ChartCanvas millionPoints(Screen screen) {
    double[] x = IntStream.rangeClosed(0, 1_000_000).mapToDouble(i -> i / 1000.0).toArray();
    double[] y = new double[x.length];
    y[123_457] = 70;
    ChartCanvas canvas = new ChartCanvas(screen.shell());
    Chart.Line line = new Chart.Line("a < b", new Curve(x, y, x.length), 0, false);
    canvas.show(List.of(new Chart("S & T", "time", 0, 1000, false, List.of(line))), "");
    screen.settle();
    return canvas;
  }

  private static boolean showsSpike(ChartCanvas canvas) {
    return new String(canvas.svg(), UTF_8).contains(">70<");
  }

  @Test
  void showsOneSpikeAmongAMillionPointsUntilZoomedPastIt() {
    try (Screen screen = new Screen(600, 300)) {
      ChartCanvas canvas = millionPoints(screen);
      assertTrue(showsSpike(canvas));
      Screen.mouse(canvas, SWT.MouseDown, 300, 150);
      Screen.mouse(canvas, SWT.MouseUp, 500, 150);
      assertFalse(showsSpike(canvas));
      Screen.mouse(canvas, SWT.MouseDoubleClick, 300, 150);
      assertTrue(showsSpike(canvas));
    }
  }

  @Test
  void drawsTheSmallestNumbersAndTheDeepestZoomWithinThePicture() {
    try (Screen screen = new Screen(600, 300)) {
      ChartCanvas canvas = new ChartCanvas(screen.shell());
      Curve level =
          new Curve(new double[] {0, 1}, new double[] {Double.MIN_VALUE, Double.MIN_VALUE}, 2);
      canvas.show(
          List.of(new Chart("", "time", 0, 1, false, List.of(new Chart.Line("", level, 0, true)))),
          "");
      for (int i = 0; i < 3; i++) {
        screen.settle();
        Screen.mouse(canvas, SWT.MouseDown, 300, 150);
        Screen.mouse(canvas, SWT.MouseUp, 310, 150);
      }
      String svg = new String(canvas.svg(), UTF_8);
      assertEquals(
          2,
          svg.lines().filter(line -> line.matches("\\d{1,3}\\.\\d+,\\d{1,3}\\.\\d+")).count(),
          svg);
    }
  }

  @Test
  void aDecayIsStraightOnTheLogarithmicAxisOfTheMenuWhichLeavesOutZero() {
    try (Screen screen = new Screen(600, 300)) {
      ChartCanvas canvas = new ChartCanvas(screen.shell());
      Curve decay = new Curve(new double[] {0, 1, 2, 3}, new double[] {1e4, 100, 1, 0}, 4);
      canvas.show(
          List.of(
              new Chart("S", "time", 0, 3, false, List.of(new Chart.Line("", decay, 0, false)))),
          "");
      screen.settle();
      Event click = new Event();
      click.x = canvas.toDisplay(300, 150).x;
      click.y = canvas.toDisplay(300, 150).y;
      canvas.notifyListeners(SWT.MenuDetect, click);
      canvas.getMenu().getItem(0).notifyListeners(SWT.Selection, new Event());
      double[] y =
          new String(canvas.svg(), UTF_8)
              .lines()
              .filter(line -> line.matches("[^<']*,.*"))
              .mapToDouble(line -> Double.parseDouble(line.substring(line.indexOf(',') + 1)))
              .toArray();
      assertEquals(3, y.length);
      assertEquals((y[0] + y[2]) / 2, y[1], 0.01);
    }
  }

  @Test
  void exportsFilesThatReadBack() throws Exception {
    try (Screen screen = new Screen(600, 300)) {
      ChartCanvas canvas = millionPoints(screen);
      String texts =
          DocumentBuilderFactory.newInstance()
              .newDocumentBuilder()
              .parse(new ByteArrayInputStream(canvas.svg()))
              .getDocumentElement()
              .getTextContent();
      assertTrue(texts.contains("S & T") && texts.contains("a < b"), texts);
      assertTrue(canvas.svg().length < 50_000);
      ImageData png = new ImageData(new ByteArrayInputStream(canvas.png().get()));
      assertEquals(List.of(1040, 640), List.of(png.width, png.height));
    }
  }
}
