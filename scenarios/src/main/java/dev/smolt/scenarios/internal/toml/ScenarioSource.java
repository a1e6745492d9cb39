package dev.smolt.scenarios.internal.toml;

import dev.smolt.data.internal.text.BadInputException;
import dev.smolt.data.internal.text.Spelling;
import dev.smolt.data.internal.text.TextFile;
import dev.smolt.scenarios.setting.Standing;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A scenario's keys before any model has read them. They lie in layers: the {@code base}, then the
 * file itself, then each {@code include}, then each override. Immutable, and cheap to override.
 */
public final class ScenarioSource {
  private static final int MAX_FILES = 32;
  private static final Path HERE = Path.of("");
  private static final Pattern COUNT = Pattern.compile("[-+]?\\d{1,18}");
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d++\\.?\\d*+|\\.\\d++)([eE][-+]?\\d++)?");
  private static final Map<String, Map<String, Entry>> PRESETS = new ConcurrentHashMap<>();

  /** The keys that describe a scenario, or say how finely to solve it. */
  private static final Pattern METHOD =
      Pattern.compile(
          "format|model|title|note|smolt_version|(grid|report)\\..*|variation\\..*classes");

  private final String name;
  private final Map<String, Entry> entries;
  private final List<Inclusion> inclusions = new ArrayList<>();
  private int layers;

  private ScenarioSource(String name, Map<String, Entry> entries, int layers) {
    this.name = name;
    this.entries = new LinkedHashMap<>(entries);
    this.layers = layers;
  }

  /** Loads a preset by its name, or else a file. */
  public static ScenarioSource load(String presetOrFile) {
    ScenarioSource source = new ScenarioSource(presetOrFile, Map.of(), 0);
    source.add(presetOrFile, null, 0);
    return source;
  }

  /**
   * Makes a later {@link #load} quick. A file may be a pipe, which can be read only once, so a
   * preset stands in for it: the parser is slow only on its first text.
   */
  public static void prepare(String presetOrFile) {
    List<String> presets = Presets.names();
    preset(presets.contains(presetOrFile) ? presetOrFile : presets.get(0));
  }

  /** What the user called it. */
  public String name() {
    return name;
  }

  /** These keys with each {@code key=value} laid over them; errors name the option. */
  public ScenarioSource with(List<String> assignments, String option) {
    ScenarioSource source = this;
    for (String assignment : assignments) {
      int equals = assignment.indexOf('=');
      if (equals < 1) {
        throw new BadInputException(
            option + " " + assignment + ": write it as key=value, as in growth.multiplier=0.8");
      }
      source =
          source.with(
              assignment.substring(0, equals).strip(), assignment.substring(equals + 1), option);
    }
    return source;
  }

  /** These keys with one value laid over them, as typed: text needs no quotes. */
  public ScenarioSource with(String key, String typed, String option) {
    String text = typed.strip();
    ScenarioSource source = new ScenarioSource(name, entries, layers + 1);
    source.inclusions.addAll(inclusions);
    Origin origin = new Origin(option, 0, HERE, layers);
    if (Arrays.stream(key.split("\\.", -1)).anyMatch(String::isBlank)) {
      throw origin.error("\"" + key + "\" is not a key; write one as in growth.multiplier");
    }
    if (!text.isEmpty() && "[{\"'".indexOf(text.charAt(0)) >= 0) {
      TomlReader.read("v = " + text, origin)
          .forEach((rest, entry) -> source.entries.put(key + rest.substring(1), entry));
    } else {
      source.entries.put(key, new Entry(bareValue(text), origin));
    }
    return source;
  }

  /** The file, preset or option that gave a key its value, if any did. */
  public Optional<String> originOf(String key) {
    return Optional.ofNullable(entries.get(key)).map(entry -> entry.origin().source());
  }

  /** What is claimed for a key's value, unless it says nothing of fish or river. */
  public Optional<Standing> standingOf(String key) {
    Entry entry = entries.get(key);
    return METHOD.matcher(key).matches()
        ? Optional.empty()
        : Optional.of(entry == null ? Standing.UNSET : entry.standing());
  }

  /** These keys, of which some have another standing. */
  public ScenarioSource marked(Collection<String> keys, Standing standing) {
    ScenarioSource source = new ScenarioSource(name, entries, layers);
    source.inclusions.addAll(inclusions);
    keys.forEach(key -> source.entries.computeIfPresent(key, (k, entry) -> entry.marked(standing)));
    return source;
  }

  /** The file that was loaded, unless it is a preset or an option has changed it since. */
  public Optional<Path> unchangedFile() {
    return Presets.names().contains(name)
            || entries.values().stream().anyMatch(entry -> entry.origin().line() == 0)
        ? Optional.empty()
        : Optional.of(Path.of(name));
  }

  /** Starts a reading of the keys. */
  public Section root() {
    return new Section(new Reading(name, entries, inclusions), "");
  }

  private static Object bareValue(String text) {
    if (COUNT.matcher(text).matches()) {
      return Long.valueOf(text);
    }
    if (NUMBER.matcher(text).matches()) {
      return Double.valueOf(text);
    }
    return text.equalsIgnoreCase("true") || text.equalsIgnoreCase("false")
        ? Boolean.valueOf(text)
        : text;
  }

  private void add(String presetOrFile, @Nullable Origin namedAt, int depth) {
    if (namedAt != null && depth + layers >= MAX_FILES) {
      throw namedAt.error(
          "more than " + MAX_FILES + " files are drawn in; does " + presetOrFile + " name itself?");
    }
    Map<String, Entry> own = parse(presetOrFile, namedAt);
    Entry base = own.remove("base");
    Entry include = own.remove("include");
    if (base != null) {
      add(base.value().toString(), base.origin(), depth + 1);
      // What describes the base does not describe a river that differs from it.
      entries.keySet().removeAll(Set.of("title", "note"));
    }
    dropReplacedTables(own);
    int layer = layers++;
    own.forEach((key, entry) -> entries.put(key, entry.inLayer(layer)));
    if (include != null) {
      for (Object file :
          include.value() instanceof List<?> files ? files : List.of(include.value())) {
        Map<String, Entry> under = new LinkedHashMap<>(entries);
        under.values().removeIf(entry -> entry.origin().layer() < layer);
        int firstLayer = layers;
        add(file.toString(), include.origin(), depth + 1);
        Set<String> replaced = new HashSet<>(under.keySet());
        replaced.removeAll(entries.keySet());
        inclusions.add(new Inclusion(under, replaced, firstLayer, layers));
      }
    }
  }

  /** A table that says {@code replace = true} does not merge with the layers under it. */
  private void dropReplacedTables(Map<String, Entry> own) {
    for (String key : List.copyOf(own.keySet())) {
      if (key.endsWith(".replace")
          && Objects.requireNonNull(own.get(key)).value() instanceof Boolean replaces) {
        own.remove(key);
        String table = key.substring(0, key.lastIndexOf('.') + 1);
        entries.keySet().removeIf(under -> replaces && under.startsWith(table));
      }
    }
  }

  private static Map<String, Entry> parse(String presetOrFile, @Nullable Origin namedAt) {
    if (Presets.names().contains(presetOrFile)) {
      return new LinkedHashMap<>(preset(presetOrFile));
    }
    Path file = existing(presetOrFile, namedAt);
    Path folder = Objects.requireNonNullElse(file.getParent(), HERE);
    return TomlReader.read(TextFile.read(file), new Origin(file.toString(), 0, folder, 0));
  }

  private static Map<String, Entry> preset(String name) {
    return PRESETS.computeIfAbsent(
        name, absent -> TomlReader.read(Presets.unsealed(name), new Origin(name, 0, HERE, 0)));
  }

  private static Path existing(String written, @Nullable Origin namedAt) {
    String complaint;
    try {
      Path file = (namedAt == null ? HERE : namedAt.folder()).resolve(written);
      if (!written.isEmpty() && Files.exists(file)) {
        return file;
      }
      String advice =
          Files.exists(Path.of(file + ".txt"))
              ? "did the editor save it as " + file + ".txt?"
              : Spelling.nearest(written, Presets.names())
                  .map(near -> "did you mean " + near + "?")
                  .orElse("check the path, or see `smolt presets`");
      complaint = file + " is neither a preset nor a file; " + advice;
    } catch (InvalidPathException e) {
      complaint = written + " is not a file name that this system can use; rename the file";
    }
    throw namedAt == null ? new BadInputException(complaint) : namedAt.error(complaint);
  }
}
