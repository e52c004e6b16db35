package org.thiosim.tables.report;

import java.util.List;
import org.thiosim.files.Internal;

/**
 * What a {@link Plot} draws with, so that a window shows what a report does. Lengths are in pixels
 * from the top left corner, an outline is its x and y in turn, and colours are 0xRRGGBB.
 */
@Internal
public interface Pen {
  /** The part of a text that lies at its point. */
  enum Anchor {
    START,
    MIDDLE,
    END,
    /** The middle of a text that reads upward. */
    UPRIGHT
  }

  /**
   * The look of a line.
   *
   * @param dashes the lengths of dashes and gaps in turn; none for a solid line
   */
  record Stroke(int colour, double width, List<Integer> dashes) {
    public Stroke(int colour, double width) {
      this(colour, width, List.of());
    }
  }

  /** Draws a line along each outline. */
  void stroke(List<double[]> outlines, Stroke stroke);

  /** Fills the outlines as one shape, so that no seam shows where they touch. */
  void fill(List<double[]> outlines, int colour, double opacity);

  /** Writes a text whose baseline passes through a point. */
  void text(String text, double x, double y, Anchor anchor, int colour);

  /** How wide a text is. The layout leaves room for letters that are about 12 pixels high. */
  double width(String text);
}
