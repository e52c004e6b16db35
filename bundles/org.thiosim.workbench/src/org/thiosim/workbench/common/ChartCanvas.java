package org.thiosim.workbench.common;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.graphics.Transform;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.jspecify.annotations.Nullable;

/**
 * Charts side by side. Dragging or the wheel zooms all that share a horizontal axis, and a double
 * click shows the whole again. The values under the pointer are read out, and a right click offers
 * a logarithmic axis for them.
 */
public final class ChartCanvas extends Canvas {
  private static final int MOST_CHARTS = 12;
  private static final double BEST_ASPECT = 1.6;
  private static final double WHEEL_FACTOR = 1.3;
  private static final double DEEPEST_ZOOM = 2e-6;
  private static final int LEAST_DRAG = 5;
  private static final int PNG_SCALE = 2;
  private static final Point EXPORTED_PANE = new Point(520, 320);

  private record Zoom(String along, double from, double to) {}

  private final Font font;
  private final Set<String> logarithmicTitles = new HashSet<>();
  private List<Chart> charts = List.of();
  private String whenEmpty = "";
  private @Nullable List<ChartPane> panes;
  private @Nullable GC measuring;
  private @Nullable Zoom zoom;
  private @Nullable Point pointer;
  private @Nullable Point pressed;

  public ChartCanvas(Composite parent) {
    super(parent, SWT.DOUBLE_BUFFERED | SWT.NO_BACKGROUND);
    font = FontDescriptor.createFrom(getFont()).increaseHeight(-1).createFont(getDisplay());
    addListener(SWT.Dispose, event -> font.dispose());
    addListener(SWT.Paint, event -> paint(event.gc));
    addListener(SWT.Resize, event -> layOutAgain());
    addListener(SWT.MouseMove, event -> point(new Point(event.x, event.y)));
    addListener(SWT.MouseExit, event -> point(null));
    addListener(
        SWT.MouseDown, event -> pressed = event.button == 1 ? new Point(event.x, event.y) : null);
    addListener(SWT.MouseUp, this::release);
    addListener(SWT.MouseWheel, this::wheel);
    addListener(SWT.MouseDoubleClick, event -> resetZoom());
    addMenu();
  }

  /** Shows the first twelve charts, or a text if there is none. */
  public void show(List<Chart> next, String textIfNone) {
    charts = next.stream().limit(MOST_CHARTS).toList();
    whenEmpty = textIfNone;
    layOutAgain();
  }

  public List<Chart> charts() {
    return charts;
  }

  public void resetZoom() {
    zoom = null;
    layOutAgain();
  }

  /** The charts as they are zoomed, at a size that does not depend on the window. */
  public byte[] svg() {
    GC measure = new GC(this);
    try {
      measure.setFont(font);
      SvgSurface surface = new SvgSurface(exportedSize(), measure);
      draw(surface, exportedSize(), layOut(exportedSize(), measure));
      return surface.document().getBytes(UTF_8);
    } finally {
      measure.dispose();
    }
  }

  /** Draws as {@link #svg} does, at twice the resolution. Any thread may then ask for the bytes. */
  public Supplier<byte[]> png() {
    Point size = exportedSize();
    Image image = new Image(getDisplay(), PNG_SCALE * size.x, PNG_SCALE * size.y);
    GC graphics = new GC(image);
    Transform scale = new Transform(getDisplay(), PNG_SCALE, 0, 0, PNG_SCALE, 0, 0);
    ImageLoader loader = new ImageLoader();
    try {
      graphics.setFont(font);
      graphics.setTransform(scale);
      draw(new ScreenSurface(graphics), size, layOut(size, graphics));
      loader.data = new ImageData[] {image.getImageData()};
    } finally {
      graphics.dispose();
      scale.dispose();
      image.dispose();
    }
    return () -> {
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      loader.save(bytes, SWT.IMAGE_PNG);
      return bytes.toByteArray();
    };
  }

  private void addMenu() {
    setMenu(new Menu(this));
    MenuItem item = new MenuItem(getMenu(), SWT.CHECK);
    item.setText("Logarithmic values");
    addListener(
        SWT.MenuDetect,
        event -> {
          Optional<String> title =
              paneAt(toControl(event.x, event.y)).map(i -> charts.get(i).title());
          event.doit = title.isPresent();
          item.setData(title.orElse(""));
          item.setSelection(title.filter(logarithmicTitles::contains).isPresent());
        });
    item.addListener(
        SWT.Selection,
        event -> {
          String title = (String) item.getData();
          if (!logarithmicTitles.remove(title)) {
            logarithmicTitles.add(title);
          }
          layOutAgain();
        });
  }

  private Point exportedSize() {
    int count = Math.max(1, charts.size());
    int columns = (int) Math.ceil(Math.sqrt(count));
    return new Point(EXPORTED_PANE.x * columns, EXPORTED_PANE.y * rows(count, columns));
  }

  private void layOutAgain() {
    panes = null;
    redraw();
  }

  private void paint(GC graphics) {
    graphics.setFont(font);
    measuring = graphics;
    Point size = getSize();
    List<ChartPane> shown = panes == null ? layOut(size, graphics) : panes;
    panes = shown;
    Surface surface = new ScreenSurface(graphics);
    draw(surface, size, shown);
    if (shown.isEmpty()) {
      Point extent = graphics.stringExtent(whenEmpty);
      int left = Math.max(0, (size.x - extent.x) / 2);
      surface.text(whenEmpty, left, (size.y - extent.y) / 2, ChartPane.FAINT_INK);
    }
    Point at = pointer;
    Point start = pressed;
    if (at != null) {
      paneAt(start == null ? at : start)
          .ifPresent(index -> drawPointer(graphics, shown, index, at));
    }
  }

  private void drawPointer(GC graphics, List<ChartPane> shown, int index, Point at) {
    Surface surface = new ScreenSurface(graphics);
    if (pressed != null) {
      Rectangle frame = shown.get(index).frame();
      Rectangle band =
          new Rectangle(
              Math.min(pressed.x, at.x), frame.y, Math.abs(at.x - pressed.x), frame.height);
      graphics.setAlpha(50);
      surface.fill(band.intersection(frame), 0x0072b2);
      graphics.setAlpha(255);
    }
    for (int i = 0; i < shown.size(); i++) {
      if (charts.get(i).along().equals(charts.get(index).along())) {
        shown.get(i).drawCursor(surface, shown.get(index).valueAt(at.x));
      }
    }
  }

  private static void draw(Surface surface, Point size, List<ChartPane> shown) {
    surface.fill(new Rectangle(0, 0, size.x, size.y), ChartPane.PAPER);
    shown.forEach(pane -> pane.draw(surface));
  }

  private List<ChartPane> layOut(Point size, GC measure) {
    ChartPane.Metrics metrics = metrics(measure);
    int count = charts.size();
    int columns = 1;
    for (int tried = 2; tried <= count; tried++) {
      columns = room(size, count, tried) > room(size, count, columns) ? tried : columns;
    }
    List<ChartPane> laidOut = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      int width = size.x / columns;
      int height = size.y / rows(count, columns);
      Rectangle area = new Rectangle(i % columns * width, i / columns * height, width, height);
      Zoom stretch = stretch(charts.get(i));
      boolean logarithmic = logarithmicTitles.contains(charts.get(i).title());
      laidOut.add(
          new ChartPane(charts.get(i), area, stretch.from(), stretch.to(), logarithmic, metrics));
    }
    return laidOut;
  }

  /** Panes outlive the graphics of one paint, so they measure with that of the moment. */
  private ChartPane.Metrics metrics(GC graphics) {
    measuring = graphics;
    return new ChartPane.Metrics(
        text -> requireNonNull(measuring).stringExtent(text).x, graphics.stringExtent("0").y);
  }

  /** The width of the largest well-shaped chart that fits a cell. */
  private static double room(Point size, int count, int columns) {
    return Math.min((double) size.x / columns, BEST_ASPECT * size.y / rows(count, columns));
  }

  private static int rows(int count, int columns) {
    return (count + columns - 1) / columns;
  }

  private Zoom stretch(Chart chart) {
    boolean zoomed = zoom != null && zoom.along().equals(chart.along()) && zoom.from() < chart.to();
    return zoomed ? requireNonNull(zoom) : new Zoom(chart.along(), chart.from(), chart.to());
  }

  private Optional<Integer> paneAt(Point point) {
    for (int i = 0; panes != null && i < panes.size(); i++) {
      if (panes.get(i).area().contains(point)) {
        return Optional.of(i);
      }
    }
    return Optional.empty();
  }

  private double valueAt(int pane, int x) {
    return requireNonNull(panes).get(pane).valueAt(x);
  }

  private void point(@Nullable Point at) {
    pointer = at;
    redraw();
  }

  private void release(Event event) {
    Point start = pressed;
    pressed = null;
    if (start != null && Math.abs(event.x - start.x) >= LEAST_DRAG) {
      int left = Math.min(start.x, event.x);
      int right = Math.max(start.x, event.x);
      paneAt(start).ifPresent(i -> zoomTo(charts.get(i), valueAt(i, left), valueAt(i, right)));
    }
    redraw();
  }

  private void wheel(Event event) {
    double factor = Math.pow(WHEEL_FACTOR, -Math.signum(event.count));
    paneAt(new Point(event.x, event.y))
        .ifPresent(
            i -> {
              Zoom now = stretch(charts.get(i));
              double fixed = valueAt(i, event.x);
              zoomTo(
                  charts.get(i),
                  fixed + factor * (now.from() - fixed),
                  fixed + factor * (now.to() - fixed));
            });
  }

  private void zoomTo(Chart chart, double from, double to) {
    if (to - from > DEEPEST_ZOOM * (chart.to() - chart.from())) {
      boolean whole = from <= chart.from() && to >= chart.to();
      zoom =
          whole
              ? null
              : new Zoom(chart.along(), Math.max(chart.from(), from), Math.min(chart.to(), to));
      layOutAgain();
    }
  }
}
