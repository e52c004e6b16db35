package org.thiosim.workbench.diagram;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Event;
import org.thiosim.flowsheet.editing.End;
import org.thiosim.flowsheet.editing.Pipe;
import org.thiosim.flowsheet.editing.Position;
import org.thiosim.flowsheet.equipment.Declaration;
import org.thiosim.workbench.session.Look;
import org.thiosim.workbench.session.Session;

/** What the mouse and the keys do on the diagram. */
final class Gestures {
  private static final int REACH = 9;
  private static final int SLACK = 4;
  private static final int SCROLL = 15;

  private final Diagram diagram;
  private final Session session;
  private final Viewport view;
  private Mode mode = Mode.NONE;
  private Point pressed = new Point(0, 0);
  private Point pointer = new Point(0, 0);
  private Map<String, Position> origins = Map.of();
  private Optional<End> source = Optional.empty();
  private Optional<Pipe> selectedPipe = Optional.empty();
  private Optional<Declaration> carried = Optional.empty();
  private String note = "";
  private boolean refused;

  private enum Mode {
    NONE,
    PRESSED,
    MOVING,
    CONNECTING,
    FRAMING,
    PANNING
  }

  Gestures(Diagram diagram, Session session, Viewport view) {
    this.diagram = diagram;
    this.session = session;
    this.view = view;
    diagram.addListener(SWT.MouseDown, this::press);
    diagram.addListener(SWT.MouseMove, this::drag);
    diagram.addListener(SWT.MouseUp, this::release);
    diagram.addListener(SWT.MouseHover, event -> describe());
    diagram.addListener(SWT.MouseExit, event -> show("", false));
    diagram.addListener(SWT.MouseWheel, this::wheel);
    diagram.addListener(SWT.MouseHorizontalWheel, this::wheel);
    diagram.addListener(SWT.KeyDown, this::key);
    diagram.addListener(SWT.Traverse, event -> event.doit = event.character == SWT.TAB);
  }

  Optional<Pipe> selectedPipe() {
    return session.selection().isEmpty() ? selectedPipe : Optional.empty();
  }

  boolean isMoving() {
    return mode == Mode.MOVING;
  }

  void cancel() {
    mode = Mode.NONE;
    source = Optional.empty();
    selectedPipe = Optional.empty();
    note = "";
  }

  /** Shows what is being dragged from the palette, if anything, at a point of the canvas. */
  void carry(Optional<Declaration> type, Point at) {
    carried = type;
    pointer = view.toDiagram(at.x, at.y);
    diagram.redraw();
  }

  void paint(Painter painter) {
    Scene scene = diagram.scene();
    Position snapped = new Position(Router.snap(pointer.x), Router.snap(pointer.y));
    carried.ifPresent(type -> painter.ghost(new Node("", type, snapped)));
    if (mode == Mode.FRAMING) {
      painter.marquee(Scene.between(pressed, pointer));
    }
    if (source.isPresent()) {
      End from = source.get();
      scene.nodes().values().stream()
          .flatMap(Gestures::ends)
          .filter(end -> end.port().phase() == from.port().phase() && refusal(from, end).isEmpty())
          .forEach(end -> painter.dot(scene.point(end), 5, Look.GOOD, Look.GOOD));
      painter.rubberLine(
          scene.point(from), pointer, refused ? Look.BAD : Painter.colour(from.port()));
    }
    if (!note.isEmpty()) {
      painter.bubble(pointer, note, refused);
    }
  }

  private void press(Event event) {
    diagram.setFocus();
    session.commit();
    Scene scene = diagram.scene();
    cancel();
    pressed = view.toDiagram(event.x, event.y);
    pointer = pressed;
    Optional<Node> node = scene.nodeAt(pressed);
    if (event.button == 2) {
      mode = Mode.PANNING;
    } else if (event.button == 1 && portAtPointer().isPresent()) {
      source = portAtPointer();
      mode = Mode.CONNECTING;
    } else if (node.isPresent()) {
      pick(node.get().name(), (event.stateMask & (SWT.MOD1 | SWT.SHIFT)) != 0);
      origins = scene.positions();
      mode = event.button == 1 ? Mode.PRESSED : Mode.NONE;
    } else {
      selectedPipe = scene.pipeAt(pressed, (int) Math.ceil(SLACK / view.zoom()));
      session.select(List.of());
      mode = event.button == 1 && selectedPipe.isEmpty() ? Mode.FRAMING : Mode.NONE;
    }
    diagram.redraw();
  }

  private void pick(String unit, boolean toggle) {
    List<String> units = new ArrayList<>(session.selection());
    if (toggle && !units.remove(unit)) {
      units.add(unit);
    }
    session.select(toggle || units.contains(unit) ? units : List.of(unit));
  }

  private void drag(Event event) {
    pointer = view.toDiagram(event.x, event.y);
    if (mode == Mode.PRESSED && Scene.distance(pressed, pointer) * view.zoom() > SLACK) {
      mode = Mode.MOVING;
    }
    switch (mode) {
      case MOVING -> {
        Map<String, Position> positions =
            shifted(origins, pointer.x - pressed.x, pointer.y - pressed.y);
        if (!positions.equals(diagram.scene().positions())) {
          diagram.preview(positions);
        }
      }
      case PANNING -> {
        Point held = view.toScreen(pressed);
        view.pan(event.x - held.x, event.y - held.y);
        diagram.viewChanged();
      }
      case CONNECTING -> {
        End from = source.orElseThrow();
        Optional<String> reason = target(from).flatMap(to -> refusal(from, to));
        show(
            reason.map(Look::sentence).orElse(target(from).map(End::toString).orElse("")),
            reason.isPresent());
        diagram.redraw();
      }
      case FRAMING -> diagram.redraw();
      default -> {
        boolean atPort = portAtPointer().isPresent();
        diagram.setCursor(atPort ? diagram.getDisplay().getSystemCursor(SWT.CURSOR_CROSS) : null);
        show("", false);
      }
    }
  }

  private void release(Event event) {
    drag(event);
    Mode ended = mode;
    mode = Mode.NONE;
    if (ended == Mode.MOVING && !diagram.scene().positions().equals(origins)) {
      diagram.move(diagram.scene().positions());
    } else if (ended == Mode.CONNECTING) {
      End from = source.orElseThrow();
      target(from).ifPresent(to -> session.edit("Connect", plant -> plant.connect(from, to)));
    } else if (ended == Mode.FRAMING) {
      Rectangle frame = Scene.between(pressed, pointer);
      session.select(
          diagram.scene().nodes().values().stream()
              .filter(node -> node.body().intersects(frame))
              .map(Node::name)
              .toList());
    }
    source = Optional.empty();
    diagram.redraw();
  }

  /** The port under the pointer, or else the nearest that fits of the unit under it. */
  private Optional<End> target(End from) {
    Scene scene = diagram.scene();
    Comparator<End> best =
        Comparator.<End, Boolean>comparing(end -> refusal(from, end).isPresent())
            .thenComparing(end -> end.port().inlet() == from.port().inlet())
            .thenComparingDouble(end -> Scene.distance(scene.point(end), pointer));
    return portAtPointer()
        .or(
            () ->
                scene.nodeAt(pointer).filter(node -> !node.name().equals(from.unit())).stream()
                    .flatMap(Gestures::ends)
                    .min(best))
        .filter(end -> !end.equals(from));
  }

  private void describe() {
    if (mode != Mode.NONE || !note.isEmpty() || pointer.equals(pressed)) {
      return;
    }
    Scene scene = diagram.scene();
    show(
        portAtPointer()
            .map(end -> end + "\n" + end.port().description())
            .or(
                () ->
                    scene
                        .nodeAt(pointer)
                        .map(node -> node.type().name() + "\n" + node.type().summary()))
            .or(
                () ->
                    scene
                        .pipeAt(pointer, SLACK)
                        .map(
                            pipe ->
                                pipe
                                    + session
                                        .summary()
                                        .map(run -> StreamValues.all(run, pipe))
                                        .orElse("")))
            .orElse(""),
        false);
  }

  private void wheel(Event event) {
    // The scroll bars would move too.
    event.doit = false;
    if ((event.stateMask & SWT.MOD1) != 0) {
      view.zoomBy(Math.pow(1.05, event.count), event.x, event.y);
    } else if (event.type == SWT.MouseHorizontalWheel || (event.stateMask & SWT.SHIFT) != 0) {
      view.pan(SCROLL * event.count, 0);
    } else {
      view.pan(0, SCROLL * event.count);
    }
    diagram.viewChanged();
  }

  private void key(Event event) {
    switch (event.keyCode) {
      case SWT.DEL, SWT.BS -> diagram.delete();
      case SWT.ARROW_LEFT -> nudge(-1, 0);
      case SWT.ARROW_RIGHT -> nudge(1, 0);
      case SWT.ARROW_UP -> nudge(0, -1);
      case SWT.ARROW_DOWN -> nudge(0, 1);
      case SWT.ESC -> {
        if (isMoving()) {
          diagram.preview(origins);
        }
        cancel();
        session.select(List.of());
        diagram.redraw();
      }
      default -> {}
    }
  }

  /** Moves the selected units, or else the view. */
  private void nudge(int right, int down) {
    if (session.selection().isEmpty()) {
      view.pan(-3 * SCROLL * right, -3 * SCROLL * down);
      diagram.viewChanged();
    } else {
      diagram.move(shifted(diagram.scene().positions(), right * Router.GRID, down * Router.GRID));
    }
  }

  private Map<String, Position> shifted(Map<String, Position> from, int right, int down) {
    Map<String, Position> positions = new LinkedHashMap<>(from);
    for (String unit : session.selection()) {
      positions.computeIfPresent(
          unit, (name, at) -> at.shifted(Router.snap(right), Router.snap(down)));
    }
    return positions;
  }

  private void show(String text, boolean refusal) {
    refused = refusal;
    if (!note.equals(text)) {
      note = text;
      diagram.redraw();
    }
  }

  /** Never so far that the middle of a small unit would count as its port. */
  private Optional<End> portAtPointer() {
    return diagram.scene().portAt(pointer, Math.min(13, REACH / Math.min(1, view.zoom())));
  }

  private Optional<String> refusal(End from, End to) {
    return session.text().outline().refusal(from, to);
  }

  private static Stream<End> ends(Node node) {
    return node.type().ports().stream().map(port -> new End(node.name(), port));
  }
}
