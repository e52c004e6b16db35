package org.thiosim.workbench.session;

import java.util.function.Consumer;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.FontData;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageGcDrawer;
import org.eclipse.swt.widgets.Control;

/** The colours and fonts that the views share. */
public final class Look {
  public static final Color PAPER = new Color(255, 255, 255);
  public static final Color INK = new Color(45, 55, 68);
  public static final Color MUTED = new Color(108, 118, 130);
  public static final Color STEEL = new Color(240, 243, 246);
  public static final Color GAS = new Color(200, 118, 0);
  public static final Color GAS_TINT = new Color(253, 232, 196);
  public static final Color LIQUID = new Color(24, 104, 184);
  public static final Color LIQUID_TINT = new Color(205, 227, 248);
  public static final Color SIGNAL = new Color(128, 84, 168);
  public static final Color GOOD = new Color(28, 132, 78);
  public static final Color BAD = new Color(196, 40, 40);
  public static final Color BAD_TINT = new Color(253, 231, 231);
  public static final Color SELECTED = new Color(0, 150, 160);
  public static final Color SELECTED_TINT = new Color(224, 246, 247);

  private Look() {}

  public static Font bold() {
    return JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT);
  }

  /** The system's font at a size in points. It lives as long as the display. */
  public static Font font(int points, int style) {
    String key = "org.thiosim." + points + "." + style;
    if (!JFaceResources.getFontRegistry().hasValueFor(key)) {
      String name = JFaceResources.getDefaultFont().getFontData()[0].getName();
      JFaceResources.getFontRegistry().put(key, new FontData[] {new FontData(name, points, style)});
    }
    return JFaceResources.getFontRegistry().get(key);
  }

  /** An image that is drawn anew for each scale of screen, and is disposed with its owner. */
  public static Image icon(Control owner, int size, Consumer<GC> drawing) {
    ImageGcDrawer drawer =
        new ImageGcDrawer() {
          @Override
          public void drawOn(GC graphics, int width, int height) {
            graphics.setAntialias(SWT.ON);
            drawing.accept(graphics);
          }

          @Override
          public int getGcStyle() {
            return SWT.TRANSPARENT;
          }
        };
    Image image = new Image(owner.getDisplay(), drawer, size, size);
    owner.addListener(SWT.Dispose, event -> image.dispose());
    return image;
  }

  /** A message as a sentence begins. */
  public static String sentence(String message) {
    return message.isEmpty() ? "" : Character.toUpperCase(message.charAt(0)) + message.substring(1);
  }
}
