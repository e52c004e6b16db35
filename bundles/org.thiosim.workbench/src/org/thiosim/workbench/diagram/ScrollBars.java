package org.thiosim.workbench.diagram;

import java.util.Optional;
import java.util.function.IntConsumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.ScrollBar;
import org.eclipse.swt.widgets.Scrollable;

/** The bars of a diagram. It has no edges, so they span what is drawn and what is in sight. */
final class ScrollBars {
  private static final int MARGIN = 16;
  private static final int STEP = 30;

  private final Scrollable canvas;
  private final Viewport view;
  private final Bar across;
  private final Bar down;

  ScrollBars(Scrollable canvas, Viewport view, Runnable scrolled) {
    this.canvas = canvas;
    this.view = view;
    across = new Bar(canvas.getHorizontalBar(), pixels -> view.pan(pixels, 0), scrolled);
    down = new Bar(canvas.getVerticalBar(), pixels -> view.pan(0, pixels), scrolled);
  }

  /** Follows a change of the view or of what is drawn, given in the diagram's coordinates. */
  void follow(Optional<Rectangle> drawn) {
    Rectangle screen = canvas.getClientArea();
    Rectangle all = drawn.map(this::onScreen).map(screen::union).orElse(screen);
    across.show(screen.x - all.x, screen.width, all.width);
    down.show(screen.y - all.y, screen.height, all.height);
  }

  private Rectangle onScreen(Rectangle bounds) {
    Point from = view.toScreen(new Point(bounds.x, bounds.y));
    Point to = view.toScreen(new Point(bounds.x + bounds.width, bounds.y + bounds.height));
    return new Rectangle(
        from.x - MARGIN, from.y - MARGIN, to.x - from.x + 2 * MARGIN, to.y - from.y + 2 * MARGIN);
  }

  private static final class Bar {
    private final ScrollBar widget;
    private int position;

    Bar(ScrollBar widget, IntConsumer pan, Runnable scrolled) {
      this.widget = widget;
      widget.addListener(
          SWT.Selection,
          event -> {
            pan.accept(position - widget.getSelection());
            position = widget.getSelection();
            scrolled.run();
          });
    }

    void show(int start, int seen, int whole) {
      position = start;
      widget.setValues(start, 0, whole, seen, STEP, seen);
      widget.setVisible(whole > seen);
    }
  }
}
