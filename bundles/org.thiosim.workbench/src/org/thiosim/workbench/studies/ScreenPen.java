package org.thiosim.workbench.studies;

import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.LineAttributes;
import org.eclipse.swt.graphics.Path;
import org.eclipse.swt.graphics.Transform;
import org.thiosim.tables.report.Pen;

/** Draws a report's plot on a window or an image, in the font that the graphics has. */
record ScreenPen(GC graphics) implements Pen {
  private static final int OPAQUE = 255;

  @Override
  public void stroke(List<double[]> outlines, Stroke stroke) {
    LineAttributes look = new LineAttributes((float) stroke.width(), SWT.CAP_FLAT, SWT.JOIN_ROUND);
    if (!stroke.dashes().isEmpty()) {
      look.style = SWT.LINE_CUSTOM;
      look.dash = new float[stroke.dashes().size()];
      for (int i = 0; i < look.dash.length; i++) {
        look.dash[i] = stroke.dashes().get(i);
      }
    }
    graphics.setLineAttributes(look);
    graphics.setForeground(color(stroke.colour()));
    Path path = path(outlines);
    graphics.drawPath(path);
    path.dispose();
  }

  @Override
  public void fill(List<double[]> outlines, int colour, double opacity) {
    graphics.setFillRule(SWT.FILL_WINDING);
    graphics.setBackground(color(colour));
    graphics.setAlpha((int) Math.round(OPAQUE * opacity));
    Path path = path(outlines);
    graphics.fillPath(path);
    path.dispose();
    graphics.setAlpha(OPAQUE);
  }

  @Override
  public void text(String text, double x, double y, Anchor anchor, int colour) {
    double before =
        switch (anchor) {
          case START -> 0;
          case MIDDLE, UPRIGHT -> width(text) / 2;
          case END -> width(text);
        };
    Transform place = new Transform(graphics.getDevice());
    place.translate((float) Math.rint(x), (float) Math.rint(y));
    place.rotate(anchor == Anchor.UPRIGHT ? -90 : 0);
    graphics.setTransform(place);
    graphics.setForeground(color(colour));
    graphics.drawString(text, (int) -before, -graphics.getFontMetrics().getAscent(), true);
    graphics.setTransform(null);
    place.dispose();
  }

  @Override
  public double width(String text) {
    return graphics.stringExtent(text).x;
  }

  private Path path(List<double[]> outlines) {
    Path path = new Path(graphics.getDevice());
    for (double[] points : outlines) {
      path.moveTo((float) points[0], (float) points[1]);
      for (int i = 2; i < points.length; i += 2) {
        path.lineTo((float) points[i], (float) points[i + 1]);
      }
    }
    return path;
  }

  private static Color color(int colour) {
    return new Color((colour >> 16) & 0xff, (colour >> 8) & 0xff, colour & 0xff);
  }
}
