package dev.smolt.scenarios.internal.toml;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.smolt.data.internal.text.Spelling;
import dev.smolt.scenarios.setting.Standing;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import org.tomlj.TomlArray;
import org.tomlj.TomlPosition;
import org.tomlj.TomlTable;

/**
 * The {@code [[standing]]} tables of a file, each of which says where some of that file's values
 * came from. A later table lies over an earlier one.
 *
 * <p>People copy a file and edit its numbers, and an edited number must not pass for a published
 * one. So each key that Smolt lists has a seal, as in {@code ocean.eggs@3f9a1c}: a checksum of its
 * value, without which the claim lapses.
 */
public final class StandingTables {
  static final String NAME = "standing";
  static final String HEADING = "[[" + NAME + "]]";

  private static final List<String> PARTS = List.of("is", "source", "keys");
  private static final Pattern SEALED = Pattern.compile(".+@[0-9a-f]{6}");
  private static final int LINE_WIDTH = 100;

  private StandingTables() {}

  /**
   * Some TOML, followed by the sealed standing of its values.
   *
   * @param standings each key's standing, if it has one
   */
  public static String appendedTo(String toml, Function<String, Optional<Standing>> standings) {
    Map<String, Object> values = new LinkedHashMap<>();
    TomlReader.read(toml, new Origin("the scenario", 0, Path.of(""), 0))
        .forEach((key, entry) -> values.put(key, entry.value()));
    return toml + of(values, standings);
  }

  /** The tables that seal the standing of some values. */
  public static String of(
      Map<String, Object> values, Function<String, Optional<Standing>> standings) {
    Map<Standing, List<String>> groups = new LinkedHashMap<>();
    values.forEach(
        (key, value) ->
            standings
                .apply(key)
                .filter(standing -> !standing.equals(Standing.OWN))
                .map(standing -> groups.computeIfAbsent(standing, none -> new ArrayList<>()))
                .ifPresent(group -> group.add(sealed(key, value))));
    StringBuilder text = new StringBuilder();
    if (!groups.isEmpty()) {
      text.append("\n# Where the values came from. One that you change counts as your own.");
    }
    groups.forEach((standing, keys) -> text.append(table(standing, keys)));
    return text.toString();
  }

  /** Marks a file's entries as its tables say. */
  static void apply(Object tables, Origin origin, Map<String, Entry> entries) {
    for (Object each : tables instanceof TomlArray array ? array.toList() : List.of(tables)) {
      if (!(each instanceof TomlTable table)) {
        throw origin.error(
            "standing must be a table: write " + HEADING + ", and under it is, source and keys");
      }
      Standing standing = standing(table, origin);
      Origin listed = place(table, "keys", origin);
      for (String name : names(table, listed)) {
        for (String key : covered(name, entries, listed)) {
          entries.computeIfPresent(key, (same, entry) -> entry.marked(standing));
        }
      }
    }
  }

  private static Standing standing(TomlTable table, Origin origin) {
    for (String part : table.keySet()) {
      if (!PARTS.contains(part)) {
        throw place(table, part, origin)
            .error(
                "unknown key %s under %s, which takes is, source and keys; move any other key up to its own table"
                    .formatted(part, HEADING));
      }
    }
    List<String> words = Arrays.stream(Standing.Kind.values()).map(Standing.Kind::word).toList();
    Object written = table.get("is");
    String word = String.valueOf(written).strip().toLowerCase(Locale.ROOT);
    if (!words.contains(word)) {
      throw place(table, "is", origin)
          .error(
              written == null
                  ? "standing.is is missing; add it, as one of: " + String.join(", ", words)
                  : "standing.is is \"" + written + "\"; " + Spelling.suggestion(word, words));
    }
    Object source = table.get("source");
    if (source != null && !(source instanceof String)) {
      throw place(table, "source", origin).error("standing.source must be text in quotes");
    }
    return new Standing(
        Standing.Kind.valueOf(word.toUpperCase(Locale.ROOT)),
        source == null ? "" : source.toString());
  }

  private static List<String> names(TomlTable table, Origin origin) {
    Object keys = table.get("keys");
    List<?> names = keys instanceof TomlArray array ? array.toList() : Arrays.asList(keys);
    if (!names.stream().allMatch(String.class::isInstance)) {
      throw origin.error(
          "standing.keys must list keys or tables in quotes, as in [\"ocean.eggs\", \"growth\"]");
    }
    return names.stream().map(name -> name.toString().strip()).toList();
  }

  private static List<String> covered(String name, Map<String, Entry> entries, Origin origin) {
    if (SEALED.matcher(name).matches()) {
      String key = name.substring(0, name.lastIndexOf('@'));
      Entry entry = entries.get(key);
      return entry != null && sealed(key, entry.value()).equals(name) ? List.of(key) : List.of();
    }
    List<String> keys =
        entries.keySet().stream().filter(key -> (key + ".").startsWith(name + ".")).toList();
    if (keys.isEmpty()) {
      throw origin.error(
          "standing.keys names %s, to which this file gives no value; %s"
              .formatted(
                  name,
                  Spelling.nearest(name, entries.keySet())
                      .map(near -> "did you mean " + near + "?")
                      .orElse("write its value here too, or take it off the list")));
    }
    return keys;
  }

  /** The line of one part of a table, or else of any. */
  private static Origin place(TomlTable table, String part, Origin origin) {
    String named =
        table.contains(List.of(part)) ? part : table.keySet().stream().findFirst().orElse(part);
    TomlPosition position = table.inputPositionOf(List.of(named));
    return position == null ? origin : origin.at(position.line());
  }

  private static String sealed(String key, Object value) {
    CRC32 checksum = new CRC32();
    checksum.update(TomlWriter.value(inDoubles(value)).getBytes(UTF_8));
    return key + "@" + HexFormat.of().toHexDigits(checksum.getValue(), 6);
  }

  /** So that 1 and 1.0 have one seal. */
  private static Object inDoubles(Object value) {
    if (value instanceof List<?> list) {
      return list.stream().map(StandingTables::inDoubles).toList();
    }
    return value instanceof Long whole ? (Object) whole.doubleValue() : value;
  }

  private static String table(Standing standing, List<String> keys) {
    StringBuilder text = new StringBuilder("\n" + HEADING + "\n");
    text.append("is = ").append(TomlWriter.value(standing.kind().word())).append('\n');
    if (!standing.source().isEmpty()) {
      text.append("source = ").append(TomlWriter.value(standing.source())).append('\n');
    }
    text.append("keys = [");
    for (int i = 0; i < keys.size(); i++) {
      String quoted = TomlWriter.value(keys.get(i));
      boolean fits = text.length() - text.lastIndexOf("\n") + quoted.length() + 2 <= LINE_WIDTH;
      text.append(i == 0 ? "" : fits ? ", " : ",\n  ").append(quoted);
    }
    return text.append("]\n").toString();
  }
}
