package org.thiosim.files;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Parse;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.CollectionStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.ReaderException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;

/** Builds {@link Yaml} nodes from the library's events, so that no tag can construct an object. */
final class YamlParser {
  private static final int DEEPEST_NESTING = 32;
  private static final int MOST_VALUES = 1_000_000;
  private static final int LONGEST_VALUE = 50_000;

  /**
   * Strict YAML needs quotes around a lone "?". It is let through under a name of one character.
   */
  private static final Pattern LONE_QUESTION_MARK =
      Pattern.compile("(?m)(:[ \\t]++)\\?(?=[ \\t]*+(?:[,}#]|$))");

  /** The library does not say where one is cut short, or is too large. */
  private static final Pattern CODE_OF_A_CHARACTER = Pattern.compile("\\\\[Uux]");

  private static final char QUESTION_MARK = '\uE000';

  private final String name;
  private final Map<String, Anchored> anchors = new HashMap<>();

  /** With each alias counted as all that it stands for, since aliases of aliases multiply. */
  private int values;

  private record Anchored(Yaml node, int values) {}

  YamlParser(String name) {
    this.name = name;
  }

  Yaml parse(String text) {
    // The library copies all of a long line each time that it fills its buffer again.
    LoadSettings settings =
        LoadSettings.builder()
            .setCodePointLimit(Integer.MAX_VALUE)
            .setBufferSize(text.length() + 1)
            .build();
    try {
      // Pasted text has no-break spaces, which look like any other.
      String spaced = text.replaceAll("\\p{Zs}", " ");
      String strict = LONE_QUESTION_MARK.matcher(spaced).replaceAll("$1" + QUESTION_MARK);
      return document(new Parse(settings).parseString(strict).iterator());
    } catch (MarkedYamlEngineException mistake) {
      throw explained(mistake, text);
    } catch (ReaderException mistake) {
      int offset = text.indexOf(mistake.getCodePoint());
      throw new InputException(
          TextFile.endOf(name, text.substring(0, Math.max(0, offset))),
          "the control character U+%04X cannot stand in a text file"
              .formatted(mistake.getCodePoint()));
    } catch (NumberFormatException badCode) {
      Matcher code = CODE_OF_A_CHARACTER.matcher(text);
      throw new InputException(
          TextFile.endOf(name, text.substring(0, code.find() ? code.start() : 0)),
          YamlSlips.BACKSLASH);
    } catch (YamlEngineException mistake) {
      throw new InputException(Location.of(name), "is not YAML: " + mistake.getMessage());
    }
  }

  private Yaml document(Iterator<Event> events) {
    events.next();
    if (events.next().getEventId() == Event.ID.StreamEnd) {
      throw new InputException(Location.of(name), "the file is empty");
    }
    Yaml root = node(events.next(), events, 0);
    events.next();
    Event after = events.next();
    if (after.getEventId() != Event.ID.StreamEnd && !isEmptyLastDocument(events)) {
      throw new InputException(
          at(after.getStartMark()), "a second document starts here; a file holds only one");
    }
    return root;
  }

  /** People close a file with the '---' that opened it. */
  private static boolean isEmptyLastDocument(Iterator<Event> events) {
    if (!(events.next() instanceof ScalarEvent scalar) || !scalar.getValue().isEmpty()) {
      return false;
    }
    events.next();
    return events.next().getEventId() == Event.ID.StreamEnd;
  }

  private Yaml node(Event start, Iterator<Event> events, int depth) {
    Location location = at(start.getStartMark());
    if (depth > DEEPEST_NESTING) {
      throw new InputException(location, "nested deeper than the limit of " + DEEPEST_NESTING);
    }
    if (start instanceof AliasEvent alias) {
      return anchored(alias.getAlias().getValue(), location);
    }
    refuseTag(start, location);
    int valuesBefore = values;
    count(1, location);
    Yaml node;
    if (start instanceof ScalarEvent scalar) {
      node = scalar(scalar);
    } else if (start.getEventId() == Event.ID.SequenceStart) {
      List<Yaml> items = children(events, depth);
      if (((CollectionStartEvent) start).isFlow()) {
        YamlSlips.refuseInList(items);
      }
      node = new Yaml.Sequence(items, location);
    } else {
      node = mapping(children(events, depth), location);
    }
    Anchored anchored = new Anchored(node, values - valuesBefore);
    ((NodeEvent) start).getAnchor().ifPresent(anchor -> anchors.put(anchor.getValue(), anchored));
    return node;
  }

  private Yaml.Scalar scalar(ScalarEvent event) {
    Location location = startOfText(event);
    if (event.getValue().length() > LONGEST_VALUE) {
      throw new InputException(
          location, "a value is longer than the limit of " + LONGEST_VALUE + " characters");
    }
    return new Yaml.Scalar(event.getValue().replace(QUESTION_MARK, '?'), location);
  }

  /**
   * Past any anchor or quote. A text of several lines gets no column, as offsets in it are none.
   */
  private Location startOfText(ScalarEvent scalar) {
    Location start = at(scalar.getStartMark());
    Location end = at(scalar.getEndMark());
    if (start.line() != end.line()) {
      return new Location(name, start.line(), 0);
    }
    int length = scalar.getValue().codePointCount(0, scalar.getValue().length());
    return end.shifted(scalar.isPlain() ? -length : -length - 1);
  }

  private static void refuseTag(Event start, Location location) {
    Optional<String> tag =
        start instanceof ScalarEvent scalar
            ? scalar.getTag()
            : ((CollectionStartEvent) start).getTag();
    if (tag.isPresent()) {
      throw new InputException(
          location,
          "a tag has no meaning here; remove it, or put text that starts with '!' in quotes");
    }
  }

  private void count(int more, Location location) {
    values += more;
    if (values > MOST_VALUES) {
      throw new InputException(
          location,
          "more values than the limit of " + MOST_VALUES + ", with those that aliases repeat");
    }
  }

  private List<Yaml> children(Iterator<Event> events, int depth) {
    List<Yaml> children = new ArrayList<>();
    for (Event event = events.next(); event instanceof NodeEvent; event = events.next()) {
      children.add(node(event, events, depth + 1));
    }
    return children;
  }

  private Yaml anchored(String anchor, Location location) {
    Anchored anchored = anchors.get(anchor);
    if (anchored == null) {
      throw new InputException(location, "'*" + anchor + "' needs '&" + anchor + "' above it");
    }
    count(anchored.values(), location);
    return anchored.node();
  }

  private static Yaml.Mapping mapping(List<Yaml> keysAndValues, Location location) {
    YamlSlips.refuseInMapping(keysAndValues);
    Map<String, Location> seen = new HashMap<>();
    List<Yaml.Entry> entries = new ArrayList<>();
    for (int i = 0; i < keysAndValues.size(); i += 2) {
      Yaml.Scalar key = keysAndValues.get(i).asScalar("a name");
      Location first = seen.putIfAbsent(key.text(), key.location());
      if (first != null) {
        throw key.error(
            "'" + key.text() + "' is given twice; the first is in line " + first.line());
      }
      entries.add(new Yaml.Entry(key, keysAndValues.get(i + 1)));
    }
    return new Yaml.Mapping(entries, location);
  }

  private InputException explained(MarkedYamlEngineException mistake, String text) {
    String problem = mistake.getProblem();
    // A line without a colon is noticed only at the next one.
    boolean late = problem.startsWith("could not find expected ':'");
    Location location = at(late ? mistake.getContextMark() : mistake.getProblemMark());
    String line = text.lines().skip(Math.max(0, location.line() - 1)).findFirst().orElse("");
    Optional<String> advice = YamlSlips.adviceFor(problem.contains("(TAB)") ? "\t" : line);
    if (advice.isPresent()) {
      return new InputException(location, advice.get());
    }
    String hint;
    if (problem.endsWith("got [")) {
      hint = "within braces, put a value that has square brackets in quotes";
    } else if (problem.startsWith("expected ','")) {
      hint =
          "look for a missing comma or closing bracket from line "
              + at(mistake.getContextMark()).line();
    } else {
      hint = "check the indentation, and put text that has a colon in quotes";
    }
    return new InputException(location, "not valid YAML (" + problem + "); " + hint);
  }

  private Location at(Optional<Mark> mark) {
    return mark.map(place -> new Location(name, place.getLine() + 1, place.getColumn() + 1))
        .orElse(Location.of(name));
  }
}
