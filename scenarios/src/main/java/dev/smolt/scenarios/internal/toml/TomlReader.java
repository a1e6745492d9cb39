package dev.smolt.scenarios.internal.toml;

import dev.smolt.data.internal.text.BadInputException;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlPosition;
import org.tomlj.TomlTable;

/** Turns TOML into dotted keys, and its syntax errors into advice. */
final class TomlReader {
  private static final int MAX_CHARACTERS = 250_000;
  private static final int MAX_NESTING = 16;
  private static final Pattern TEXT_OR_COMMENT = Pattern.compile("\"[^\"\n]*+\"|'[^'\n]*+'|#.*+");

  private record Advice(String symptom, String remedy) {}

  private static final List<Advice> ADVICE =
      List.of(
          new Advice(
              "[“”„‘’]",
              "it has curly quotes, as word processors type them; retype them as straight quotes (\")"),
          new Advice("[–—−]", "it has a typographic dash; retype it as a plain minus (-)"),
          new Advice(
              "=\\s*-?\\d++,\\d",
              "write numbers with a decimal point and no commas, as in 0.701 or 7100"),
          new Advice("=\\s*-?\\.\\d", "a number needs a digit before its point, as in 0.5"),
          new Advice("\\d\\s*%", "write a percentage as a share, as in 0.701"),
          new Advice(
              "(?i)=\\s*[-+]?(nan|na|inf|infinity)\\b",
              "NaN, NA and infinity are not values; give a finite number"),
          new Advice("\\\\", "write a path with forward slashes, or put it in single quotes"),
          new Advice(
              "=\\s*(?!true|false)([A-Za-z]|\\d++[-/ ]\\w)",
              "put text and dates in straight quotes, as in \"Nov 1\", and give numbers without units"));

  private TomlReader() {}

  static Map<String, Entry> read(String written, Origin origin) {
    if (written.length() > MAX_CHARACTERS) {
      throw origin.error(
          "it is longer than a scenario may be (250,000 characters); is it the right file?");
    }
    // Text pasted from a page or a document often has no-break spaces.
    String text = written.replace('\u00a0', ' ');
    checkNesting(text, origin);
    TomlParseResult toml = parse(text, origin);
    if (toml.hasErrors()) {
      throw syntaxError(toml.errors(), text, origin);
    }
    Map<String, Entry> entries = new LinkedHashMap<>();
    flatten(toml, "", origin, entries);
    TomlPosition standing = toml.inputPositionOf(StandingTables.NAME);
    if (standing != null) {
      entries.keySet().removeIf(key -> (key + ".").startsWith(StandingTables.NAME + "."));
      StandingTables.apply(
          Objects.requireNonNull(toml.get(StandingTables.NAME)),
          placed(origin, standing.line()),
          entries);
    }
    return entries;
  }

  /** One text at a time: two threads would each build the same tables of the parser. */
  private static synchronized TomlParseResult parse(String text, Origin origin) {
    try {
      return Toml.parse(text);
    } catch (RuntimeException | StackOverflowError | AssertionError unparsed) {
      throw origin.error(
          "this is not valid TOML; compare it with a preset, which `smolt presets NAME` prints");
    }
  }

  private static void checkNesting(String text, Origin origin) {
    int depth = 0;
    int line = 1;
    for (char c : TEXT_OR_COMMENT.matcher(text).replaceAll("").toCharArray()) {
      line += c == '\n' ? 1 : 0;
      depth += c == '[' || c == '{' ? 1 : c == ']' || c == '}' ? -1 : 0;
      if (depth > MAX_NESTING) {
        throw placed(origin, line)
            .error("brackets nest more than " + MAX_NESTING + " deep; close them");
      }
    }
  }

  private static BadInputException syntaxError(
      List<TomlParseError> errors, String text, Origin origin) {
    TomlParseError first =
        Collections.min(errors, Comparator.comparingInt(error -> error.position().line()));
    int line = first.position().line();
    String code = text.lines().skip(line - 1L).findFirst().orElse("").replaceFirst("#.*", "");
    String message = String.valueOf(first.getMessage());
    String remedy =
        message.contains("defined")
            ? message + "; keep only one of the two"
            : ADVICE.stream()
                .filter(advice -> Pattern.compile(advice.symptom()).matcher(code).find())
                .map(Advice::remedy)
                .findFirst()
                .orElse(message + "; a line is either [a.table] or key = value");
    return placed(origin, line).error("this is not valid TOML: " + remedy);
  }

  private static void flatten(
      TomlTable table, String prefix, Origin origin, Map<String, Entry> entries) {
    for (String name : table.keySet()) {
      TomlPosition position = table.inputPositionOf(List.of(name));
      Origin here = position == null ? origin : placed(origin, position.line());
      if (name.isBlank() || name.contains(".")) {
        throw here.error("the name \"" + name + "\" is empty or holds a dot; choose another");
      }
      if (prefix.chars().filter(c -> c == '.').count() > MAX_NESTING) {
        throw here.error("tables nest more than " + MAX_NESTING + " deep; no scenario key does");
      }
      Object value = Objects.requireNonNull(table.get(List.of(name)));
      if (value instanceof TomlTable inner) {
        flatten(inner, prefix + name + ".", here, entries);
      } else {
        entries.put(prefix + name, new Entry(plain(value), here));
      }
    }
  }

  private static Object plain(Object value) {
    if (value instanceof TomlArray array) {
      return IntStream.range(0, array.size()).mapToObj(i -> plain(array.get(i))).toList();
    }
    return value instanceof TomlTable ? "{...}" : value;
  }

  /** Options have no lines. */
  private static Origin placed(Origin origin, int line) {
    return origin.source().startsWith("--") ? origin : origin.at(line);
  }
}
