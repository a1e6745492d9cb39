package dev.smolt.scenarios.internal.toml;

import dev.smolt.data.internal.text.BadInputException;
import dev.smolt.data.internal.text.Spelling;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The scenarios that come with the program. They are the files that {@code index.txt} lists. */
public final class Presets {
  private static final Pattern BASE = Pattern.compile("base = \"(.+)\"");

  private Presets() {}

  /** Their names, in the order in which they are shown. */
  public static List<String> names() {
    return resource("index.txt").lines().filter(name -> !name.isBlank()).toList();
  }

  /**
   * A preset's whole TOML, with its comments, even if its file states only how it differs from a
   * base.
   */
  public static String text(String name) {
    if (!names().contains(name)) {
      throw new BadInputException(
          "no preset is called " + name + "; " + Spelling.suggestion(name, names()));
    }
    ScenarioSource preset = ScenarioSource.load(name);
    return StandingTables.appendedTo(values(unsealed(name)), preset::standingOf);
  }

  /** Whether some preset gives a key, such as its title, just this text. */
  public static boolean anySays(String key, String text) {
    String line = "\n" + key + " = " + TomlWriter.value(text);
    return names().stream().anyMatch(name -> resource(name + ".toml").contains(line));
  }

  /**
   * A whole preset with its standing as its files have it, which would hold for edited values too.
   */
  static String unsealed(String name) {
    String own = resource(name + ".toml");
    Matcher base = BASE.matcher(own);
    if (!base.lookingAt()) {
      return own;
    }
    String under = unsealed(base.group(1));
    return laidOver(values(under), values(own).substring(base.end()))
        + standing(under)
        + standing(own);
  }

  private static String values(String toml) {
    return toml.substring(0, toml.indexOf("\n" + StandingTables.HEADING));
  }

  private static String standing(String toml) {
    return toml.substring(values(toml).length());
  }

  /** Each line takes the place of its key's or its table's line, or else ends its table. */
  private static String laidOver(String base, String own) {
    List<String> lines = new ArrayList<>(base.lines().toList());
    int table = 0;
    for (String line : own.lines().filter(text -> !text.isBlank()).toList()) {
      String name = line.split(" ", 2)[0];
      boolean heads = name.startsWith("[");
      int at = heads ? 0 : table;
      while (at < lines.size()
          && !lines.get(at).split(" ", 2)[0].equals(name)
          && (heads || !lines.get(at).isEmpty())) {
        at++;
      }
      if (at < lines.size() && !lines.get(at).isEmpty()) {
        lines.set(at, line.equals(name) ? lines.get(at) : line);
      } else {
        lines.addAll(at, heads ? List.of("", line) : List.of(line));
        at += heads ? 1 : 0;
      }
      table = heads ? at : table;
    }
    return String.join("\n", lines) + "\n";
  }

  private static String resource(String file) {
    // Asking the class, not its module, would first search every module of the JDK.
    try (InputStream in =
        Objects.requireNonNull(
            Presets.class.getModule().getResourceAsStream("presets/" + file), file)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
