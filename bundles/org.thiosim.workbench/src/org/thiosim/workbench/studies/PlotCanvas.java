package org.thiosim.workbench.studies;

import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageGcDrawer;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.jspecify.annotations.Nullable;
import org.thiosim.tables.report.Plot;
import org.thiosim.workbench.session.Look;

/** One plot of a report. It is drawn once for each size, so that scrolling stays smooth. */
final class PlotCanvas extends Canvas {
  static final int LEAST_WIDTH = 400;

  private static final int POINTS = 9;

  private final Plot plot;
  private @Nullable Image picture;

  PlotCanvas(Composite parent, Plot plot) {
    super(parent, SWT.NO_FOCUS);
    this.plot = plot;
    setFont(Look.font(POINTS, SWT.NORMAL));

    getAccessible()
        .addAccessibleListener(
            AccessibleListener.getNameAdapter(event -> event.result = plot.title()));
    addListener(SWT.Paint, event -> event.gc.drawImage(picture(), 0, 0));
    addListener(SWT.Resize, event -> forget());
    addListener(SWT.Dispose, event -> forget());
  }

  @Override
  public Point computeSize(int widthHint, int heightHint, boolean changed) {
    int width = widthHint == SWT.DEFAULT ? LEAST_WIDTH : widthHint;
    GC measure = new GC(this);
    try {
      return new Point(width, (int) Math.ceil(plot.height(new ScreenPen(measure), width)));
    } finally {
      measure.dispose();
    }
  }

  private Image picture() {
    if (picture == null) {
      ImageGcDrawer drawer = this::draw;
      picture = new Image(getDisplay(), drawer, getSize().x, getSize().y);
    }
    return picture;
  }

  private void draw(GC graphics, int width, int height) {
    graphics.setBackground(Look.PAPER);
    graphics.fillRectangle(0, 0, width, height);
    graphics.setAntialias(SWT.ON);
    graphics.setFont(getFont());
    plot.draw(new ScreenPen(graphics), width);
  }

  private void forget() {
    if (picture != null) {
      picture.dispose();
      picture = null;
    }
  }
}
