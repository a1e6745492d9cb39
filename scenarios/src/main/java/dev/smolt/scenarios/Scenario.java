package dev.smolt.scenarios;

import dev.smolt.data.internal.text.BadInputException;
import dev.smolt.models.DailyRecord;
import dev.smolt.models.population.Population;
import dev.smolt.scenarios.internal.Version;
import dev.smolt.scenarios.internal.readers.AtlanticReader;
import dev.smolt.scenarios.internal.readers.CohoReader;
import dev.smolt.scenarios.internal.readers.LifeHistoryReader;
import dev.smolt.scenarios.internal.readers.PopulationReader;
import dev.smolt.scenarios.internal.readers.TeachingReader;
import dev.smolt.scenarios.internal.readers.WaterReader;
import dev.smolt.scenarios.internal.toml.Presets;
import dev.smolt.scenarios.internal.toml.ScenarioSource;
import dev.smolt.scenarios.internal.toml.Section;
import dev.smolt.scenarios.internal.toml.StandingTables;
import dev.smolt.scenarios.internal.toml.TomlWriter;
import dev.smolt.scenarios.setting.Setting;
import dev.smolt.scenarios.setting.Standing;
import java.io.File;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;

/**
 * A preset or a TOML file, read and checked. It cannot be changed, and threads may share it. What
 * is wrong with one is thrown as an {@link IllegalArgumentException} that names the file, the line
 * and the remedy.
 *
 * @param <P> the record of its model's parameters, such as {@code LifeHistory}
 */
public final class Scenario<P> {
  /** The version of the scenario format. */
  private static final int FORMAT = 1;

  /** The one list of the models, by the names that scenarios give them. */
  private static final Map<String, Function<Section, ?>> MODELS = new LinkedHashMap<>();

  static {
    MODELS.put("life-history", LifeHistoryReader::read);
    MODELS.put("teaching", TeachingReader::read);
    MODELS.put("coho", CohoReader::read);
    MODELS.put("atlantic-salmon", AtlanticReader::read);
  }

  private final ScenarioSource source;
  private final P parameters;
  private final List<Setting> settings;
  private final List<String> notices;
  private final List<String> warnings;

  private Scenario(
      ScenarioSource source,
      P parameters,
      List<Setting> settings,
      List<String> notices,
      List<String> warnings) {
    this.source = source;
    this.parameters = parameters;
    this.settings = settings;
    this.notices = notices;
    this.warnings = warnings;
  }

  /** The names of the presets. */
  public static List<String> presets() {
    return Presets.names();
  }

  /**
   * Reads a scenario of any model.
   *
   * @param presetOrFile a preset's name, or the path of a TOML file
   * @param overrides each as {@code dotted.key=value}, as for {@code --set}
   */
  public static Scenario<?> load(String presetOrFile, String... overrides) {
    return load(presetOrFile, List.of(overrides), List.of());
  }

  /** The same with a second layer of overrides, as for {@code --change}. */
  public static Scenario<?> load(
      String presetOrFile, List<String> overrides, List<String> changes) {
    return read(
        ScenarioSource.load(presetOrFile).with(overrides, "--set").with(changes, "--change"));
  }

  private static Scenario<?> read(ScenarioSource source) {
    Section root = source.root();
    if (root.count("format", FORMAT) != FORMAT) {
      throw root.error(
          "format",
          "this version of Smolt reads format "
              + FORMAT
              + "; a later format needs a later version");
    }
    String model = root.word("model", MODELS.keySet());
    root.text("title", source.name());
    root.text("note", "");
    root.text("smolt_version", Version.current());
    Object parameters = Objects.requireNonNull(MODELS.get(model)).apply(root);
    return new Scenario<>(source, parameters, root.finish(), root.notices(), root.warnings());
  }

  /** This scenario, known to be of the model that has some class of parameters. */
  public <Q> Scenario<Q> as(Class<Q> type) {
    if (!type.isInstance(parameters)) {
      throw new BadInputException(
          "%s is a scenario of the model %s, whose parameters are no %s"
              .formatted(source.name(), model(), type.getSimpleName()));
    }
    return new Scenario<>(source, type.cast(parameters), settings, notices, warnings);
  }

  /**
   * This scenario with other values for some keys, though of the same model.
   *
   * @param overrides each as {@code dotted.key=value}
   * @param option what messages are to say gave them, such as {@code --vary}
   */
  @SuppressWarnings("unchecked") // A model's reader always gives the same class.
  public Scenario<P> with(List<String> overrides, String option) {
    return (Scenario<P>) read(source.with(overrides, option)).as(parameters.getClass());
  }

  /** The model's parameters. */
  public P parameters() {
    return parameters;
  }

  /** Its {@code [population]} table, which only the life-history model has, or the defaults. */
  public Population population() {
    return PopulationReader.read(source.root());
  }

  /** The name of its model. */
  public String model() {
    return text("model");
  }

  /** What heads its results. */
  public String title() {
    return text("title");
  }

  /** What its author wants every user told; may be empty. */
  public String note() {
    return text("note");
  }

  /** Every key, with defaults filled in. */
  public List<Setting> settings() {
    return settings;
  }

  /** The file, preset or option that gave a key its value; none for a default. */
  public Optional<String> originOf(String key) {
    return source.originOf(key);
  }

  /**
   * Where a key's value came from. None for a key that says nothing of fish or river, such as the
   * title or the grid's.
   */
  public Optional<Standing> standingOf(String key) {
    return source.standingOf(key);
  }

  /** This scenario, with another standing for some keys that have been given values. */
  public Scenario<P> marked(Collection<String> keys, Standing standing) {
    return new Scenario<>(source.marked(keys, standing), parameters, settings, notices, warnings);
  }

  /** Remarks from reading it, such as gaps filled in a temperature file. */
  public List<String> notices() {
    return notices;
  }

  /**
   * The real days of the file that {@code temperature}, {@code lagoon.temperature} or {@code flow}
   * names, with that table's offsets or multipliers in them; none if the scenario uses no such
   * file.
   */
  public Optional<DailyRecord> dailyRecord(String table) {
    return settings.stream().anyMatch(setting -> setting.key().equals(table + ".file"))
        ? Optional.of(WaterReader.record(source.root(), table))
        : Optional.empty();
  }

  /** What it allows but its author hardly meant, such as a length in cm or a key that is lost. */
  public List<String> warnings() {
    return warnings;
  }

  /** The file that it was read from, unless it is a preset or has been given other values. */
  public Optional<Path> unchangedFile() {
    return source.unchangedFile();
  }

  /**
   * The whole scenario as one file, with its standing and the version of the program that read it.
   */
  public String toml() {
    return toml(Path::toString);
  }

  /** The same, with another name for each file that it reads. */
  public String toml(Function<Path, String> fileNames) {
    List<Setting> written =
        settings.stream().map(s -> new Setting(s.key(), s.kind(), toWrite(s, fileNames))).toList();
    Map<String, Object> values = new LinkedHashMap<>();
    written.forEach(setting -> values.put(setting.key(), setting.value()));
    return TomlWriter.write(written) + StandingTables.of(values, this::standingOf);
  }

  private Object toWrite(Setting setting, Function<Path, String> fileNames) {
    if (setting.kind() == Setting.Kind.FILE) {
      return fileNames.apply(Path.of(setting.value().toString()));
    }
    if (setting.key().equals("title") && originOf("title").isEmpty()) {
      return new File(source.name()).getName();
    }
    return setting.key().equals("smolt_version") ? Version.current() : setting.value();
  }

  private String text(String key) {
    return settings.stream()
        .filter(s -> s.key().equals(key))
        .findFirst()
        .orElseThrow()
        .value()
        .toString();
  }
}
