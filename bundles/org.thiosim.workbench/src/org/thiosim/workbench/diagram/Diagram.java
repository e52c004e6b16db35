package org.thiosim.workbench.diagram;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.jspecify.annotations.Nullable;
import org.thiosim.flowsheet.editing.End;
import org.thiosim.flowsheet.editing.Outline;
import org.thiosim.flowsheet.editing.Pipe;
import org.thiosim.flowsheet.editing.PlantDocument;
import org.thiosim.flowsheet.editing.PlantText;
import org.thiosim.flowsheet.editing.Position;
import org.thiosim.flowsheet.editing.Problem;
import org.thiosim.workbench.session.Look;
import org.thiosim.workbench.session.Session;

/** The canvas on which a plant is drawn and edited. */
public final class Diagram extends Canvas {
  private static final int PASTE_SHIFT = 40;

  private final Session session;
  private final Viewport view = new Viewport();
  private final ScrollBars bars = new ScrollBars(this, view, this::scrolled);
  private final Gestures gestures;
  private Scene scene = Scene.EMPTY;
  private @Nullable PlantDocument document;
  private @Nullable Outline outline;

  /** The places of units that the file does not place. They are written once one is moved. */
  private Map<String, Position> automatic = Map.of();

  private boolean arranging;
  private boolean fitted = true;
  private int pastes;

  public Diagram(Composite parent, Session session) {
    super(parent, SWT.DOUBLE_BUFFERED | SWT.H_SCROLL | SWT.V_SCROLL);
    this.session = session;
    gestures = new Gestures(this, session, view);
    setBackground(Look.PAPER);
    addListener(SWT.Paint, event -> paint(new Painter(event.gc, view, getClientArea())));
    addListener(SWT.Resize, event -> keepFitted());
    session.watch(this, this::refresh);
  }

  public void zoomBy(double factor) {
    view.zoomBy(factor, getSize().x / 2, getSize().y / 2);
    viewChanged();
  }

  public void fit() {
    fitted = true;
    keepFitted();
  }

  /** Lays the whole plant out anew, as one edit. */
  public void arrange() {
    PlantText plant = session.text();
    session.compute(
        () -> AutoLayout.of(plant.outline()),
        positions -> {
          if (plant.equals(session.text())
              && session.edit("Arrange", text -> text.move(positions))) {
            fit();
          }
        });
  }

  /** Selects a unit, and brings it into sight. */
  public void reveal(String unit) {
    Node node = scene.nodes().get(unit);
    if (node != null) {
      session.select(List.of(unit));
      if (!getClientArea().contains(view.toScreen(new Point(node.at().x(), node.at().y())))) {
        view.centre(node.bounds(), getClientArea());
        viewChanged();
      }
    }
  }

  public void selectAll() {
    session.select(scene.nodes().keySet());
  }

  public void delete() {
    List<String> units = session.selection();
    List<Pipe> pipes = gestures.selectedPipe().stream().toList();
    session.edit("Delete", plant -> plant.delete(units, pipes));
  }

  public void copy() {
    if (!session.selection().isEmpty() && !scene.nodes().isEmpty()) {
      String copied = session.text().move(scene.positions()).copy(session.selection());
      Clipboard clipboard = new Clipboard(getDisplay());
      clipboard.setContents(new Object[] {copied}, new Transfer[] {TextTransfer.getInstance()});
      clipboard.dispose();
      pastes = 0;
    }
  }

  public void paste() {
    Clipboard clipboard = new Clipboard(getDisplay());
    String copied = String.valueOf(clipboard.getContents(TextTransfer.getInstance()));
    clipboard.dispose();
    pastes++;
    insert("Paste", plant -> plant.paste(copied, PASTE_SHIFT * pastes));
  }

  /** Adds a unit at a point of this canvas, and sets values of it. */
  public void add(String type, String wishedName, Map<String, String> values, Point at) {
    Point point = view.toDiagram(at.x, at.y);
    Position position = new Position(Router.snap(point.x), Router.snap(point.y));
    String name = session.text().freeName(wishedName);
    insert(
        "Add " + name,
        plant -> {
          PlantText added = plant.add(name, type).move(Map.of(name, position));
          for (Map.Entry<String, String> value : values.entrySet()) {
            added = added.set(name + "." + value.getKey(), value.getValue());
          }
          return added;
        });
    setFocus();
  }

  /** A point of this canvas with room for a unit, if there is any. */
  public Point freePoint() {
    Rectangle screen = getClientArea();
    int pitch = (int) (130 * view.zoom());
    for (int y = pitch; y < screen.height - pitch / 2; y += pitch) {
      for (int x = pitch * 2 / 3; x < screen.width - pitch / 2; x += pitch) {
        Point point = view.toDiagram(x, y);
        Rectangle room = new Rectangle(point.x - 55, point.y - 55, 110, 125);
        if (scene.nodes().values().stream().noneMatch(node -> node.bounds().intersects(room))) {
          return new Point(x, y);
        }
      }
    }
    return new Point(screen.width / 2, screen.height / 2);
  }

  Gestures gestures() {
    return gestures;
  }

  Scene scene() {
    return scene;
  }

  /** Shows units at other places while they are being dragged. */
  void preview(Map<String, Position> positions) {
    scene = scene.updated(session.text().outline(), positions);
    redraw();
  }

  void move(Map<String, Position> positions) {
    fitted = false;
    session.edit("Move", plant -> plant.move(positions));
  }

  void viewChanged() {
    bars.follow(scene.bounds());
    scrolled();
  }

  /** The bars keep their span, which would otherwise shift under a thumb that is being dragged. */
  private void scrolled() {
    fitted = false;
    redraw();
  }

  private void insert(String label, UnaryOperator<PlantText> edit) {
    Map<String, Position> positions = scene.positions();
    Set<String> before = session.text().outline().units().keySet();
    fitted = false;
    if (session.edit(label, plant -> edit.apply(plant.move(positions)))) {
      session.select(
          session.text().outline().units().keySet().stream()
              .filter(unit -> !before.contains(unit))
              .toList());
    }
  }

  private void refresh() {
    if (!session.document().equals(document)) {
      document = session.document();
      automatic = Map.of();
      scene = Scene.EMPTY;
      fitted = true;
      view.reset();
    }
    Outline now = session.text().outline();
    if (!now.equals(outline)) {
      outline = now;
      gestures.cancel();
      arranging =
          now.positions().isEmpty() && !automatic.keySet().containsAll(now.units().keySet());
      if (arranging) {
        scene = Scene.EMPTY;
        route(now, () -> AutoLayout.of(now));
      } else {
        Map<String, Position> positions = positions(now);
        arranging = scene.nodes().isEmpty() && now.pipes().size() > 1;
        scene = arranging ? Scene.EMPTY : scene.updated(now, positions);
        route(now, () -> positions);
      }
    }
    redraw();
  }

  /** Routes all lines in the background, since a unit may have come to lie on another's line. */
  private void route(Outline of, Supplier<Map<String, Position>> positions) {
    session.compute(
        () -> Scene.of(of, positions.get()),
        routed -> {
          if (!isDisposed() && of.equals(outline) && !gestures.isMoving()) {
            if (arranging && of.positions().isEmpty()) {
              automatic = routed.positions();
            }
            arranging = false;
            scene = routed;
            keepFitted();
          }
        });
  }

  /** A unit that was added in the source goes in a row below the others. */
  private Map<String, Position> positions(Outline of) {
    Map<String, Position> positions =
        new HashMap<>(of.positions().isEmpty() ? automatic : of.positions());
    int below = positions.values().stream().mapToInt(Position::y).max().orElse(0) + 130;
    int x = positions.values().stream().mapToInt(Position::x).min().orElse(0);
    for (String unit : of.units().keySet()) {
      if (positions.putIfAbsent(unit, new Position(x, below)) == null) {
        x += 120;
      }
    }
    return positions;
  }

  private void keepFitted() {
    if (fitted) {
      scene.bounds().ifPresent(bounds -> view.fit(bounds, getClientArea()));
    }
    bars.follow(scene.bounds());
    redraw();
  }

  private void paint(Painter painter) {
    if (!session.text().isReadable()) {
      painter.notice("The source has a mistake.\nThe diagram returns once it is mended.");
    } else if (arranging) {
      painter.notice("Arranging the plant…");
    } else if (scene.nodes().isEmpty()) {
      painter.notice(
          "Drag equipment here from the palette,\nthen drag from port to port to connect it.");
    }
    session.selection().stream()
        .flatMap(unit -> Stream.ofNullable(scene.nodes().get(unit)))
        .forEach(painter::halo);
    scene.wires().values().forEach(painter::wire);
    Set<End> connected = new HashSet<>();
    scene
        .pipes()
        .forEach(
            (pipe, route) -> {
              painter.pipe(
                  pipe.from().port(), route, gestures.selectedPipe().equals(Optional.of(pipe)));
              connected.addAll(List.of(pipe.from(), pipe.to()));
            });
    Set<String> faulty = session.problems().stream().map(Problem::unit).collect(Collectors.toSet());
    scene.nodes().forEach((name, node) -> painter.node(node, connected, faulty.contains(name)));
    session
        .summary()
        .ifPresent(
            summary ->
                scene
                    .pipes()
                    .forEach(
                        (pipe, route) ->
                            painter.value(
                                route,
                                Painter.colour(pipe.from().port()),
                                StreamValues.flow(summary, pipe))));
    painter.legend(session.summary().isPresent() ? "Flows at the end of the run    " : "");
    gestures.paint(painter);
  }
}
