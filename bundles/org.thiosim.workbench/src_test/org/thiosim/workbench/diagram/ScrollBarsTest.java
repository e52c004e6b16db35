package org.thiosim.workbench.diagram;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.ScrollBar;
import org.junit.jupiter.api.Test;
import org.thiosim.workbench.common.Screen;

class ScrollBarsTest {
  @Test
  void reachBothEndsOfWhatIsDrawnAndHideOnceItFits() {
    try (Screen screen = new Screen(400, 300)) {
      Canvas canvas = new Canvas(screen.shell(), SWT.H_SCROLL | SWT.V_SCROLL);
      screen.settle();
      Viewport view = new Viewport();
      ScrollBars bars = new ScrollBars(canvas, view, () -> {});
      Rectangle drawn = new Rectangle(-500, 50, 2000, 100);
      bars.follow(Optional.of(drawn));
      ScrollBar bar = canvas.getHorizontalBar();
      assertTrue(bar.getVisible());
      assertFalse(canvas.getVerticalBar().getVisible());

      drag(bar, 0);
      assertEquals(new Point(16, 50), view.toScreen(new Point(-500, 50)));
      drag(bar, bar.getMaximum());
      assertEquals(bar.getThumb() - 16, view.toScreen(new Point(1500, 50)).x);

      view.fit(drawn, canvas.getClientArea());
      bars.follow(Optional.of(drawn));
      assertFalse(bar.getVisible());
    }
  }

  private static void drag(ScrollBar bar, int to) {
    bar.setSelection(to);
    bar.notifyListeners(SWT.Selection, new Event());
  }
}
