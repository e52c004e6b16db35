package org.thiosim.workbench.common;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.Bullet;
import org.eclipse.swt.custom.ExtendedModifyEvent;
import org.eclipse.swt.custom.LineStyleEvent;
import org.eclipse.swt.custom.ST;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GlyphMetrics;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.thiosim.files.Location;

/** The text of a file, with line numbers, undo and a mark on the place at fault. */
public final class SourceText extends StyledText {
  private static final int NUMBER_WIDTH = 44;
  private static final Pattern WORD = Pattern.compile("[^\\s:,{}\\[\\]]+");

  /** Puts a text back in place of so many characters. */
  private record Edit(int start, int length, String text) {}

  private final Deque<Edit> undo = new ArrayDeque<>();
  private final Deque<Edit> redo = new ArrayDeque<>();
  private boolean replaying;
  private int faultyLine;
  private int faultyColumn;

  public SourceText(Composite parent, Consumer<String> onEdit) {
    super(parent, SWT.H_SCROLL | SWT.V_SCROLL);
    setFont(JFaceResources.getTextFont());
    setAlwaysShowScrollBars(false);
    addLineStyleListener(this::number);
    addLineBackgroundListener(
        event -> {
          if (getLineAtOffset(event.lineOffset) + 1 == faultyLine) {
            event.lineBackground = new Color(255, 205, 200);
          }
        });
    addExtendedModifyListener(this::remember);
    addListener(SWT.KeyDown, this::key);

    addListener(
        SWT.Modify,
        event -> {
          onEdit.accept(getText());
          redraw();
        });
  }

  public void open(String text, boolean editable) {
    setText(text);
    setEditable(editable);
    undo.clear();
    redo.clear();
    mark(Optional.empty());
  }

  public void undo() {
    replay(undo, redo);
  }

  public void redo() {
    replay(redo, undo);
  }

  /** Tints the line of a place, and underlines the word that starts there. */
  public void mark(Optional<Location> place) {
    faultyLine = place.map(Location::line).orElse(0);
    faultyColumn = place.map(Location::column).orElse(0);
    redraw();
  }

  public void goTo(Location place) {
    int line = Math.max(0, Math.min(place.line(), getLineCount()) - 1);
    setSelection(
        getOffsetAtLine(line) + Math.max(0, Math.min(place.column() - 1, getLine(line).length())));
    setFocus();
  }

  private void number(LineStyleEvent event) {
    StyleRange style = new StyleRange();
    style.foreground = getDisplay().getSystemColor(SWT.COLOR_DARK_GRAY);
    style.metrics = new GlyphMetrics(0, 0, NUMBER_WIDTH);
    event.bullet = new Bullet(ST.BULLET_NUMBER, style);
    event.bulletIndex = getLineAtOffset(event.lineOffset);
    if (event.bulletIndex + 1 == faultyLine && faultyColumn > 0) {
      underline(event);
    }
  }

  private void underline(LineStyleEvent event) {
    Matcher word = WORD.matcher(event.lineText);
    if (faultyColumn <= event.lineText.length() && word.find(faultyColumn - 1)) {
      StyleRange style =
          new StyleRange(event.lineOffset + word.start(), word.group().length(), null, null);
      style.underline = true;
      style.fontStyle = SWT.BOLD;
      style.foreground = getDisplay().getSystemColor(SWT.COLOR_DARK_RED);
      event.styles = new StyleRange[] {style};
    }
  }

  private void remember(ExtendedModifyEvent event) {
    if (!replaying) {
      undo.push(new Edit(event.start, event.length, event.replacedText));
      redo.clear();
    }
  }

  private void key(Event event) {
    boolean control = event.stateMask == SWT.MOD1;
    if (control && event.keyCode == 'z') {
      undo();
    } else if ((control && event.keyCode == 'y')
        || (event.stateMask == (SWT.MOD1 | SWT.SHIFT) && event.keyCode == 'z')) {
      redo();
    } else if (control && event.keyCode == 'a') {
      selectAll();
    }
  }

  private void replay(Deque<Edit> from, Deque<Edit> to) {
    Edit edit = from.poll();
    if (edit != null) {
      to.push(
          new Edit(edit.start(), edit.text().length(), getTextRange(edit.start(), edit.length())));
      replaying = true;
      replaceTextRange(edit.start(), edit.length(), edit.text());
      replaying = false;
      setSelection(edit.start() + edit.text().length());
    }
  }
}
