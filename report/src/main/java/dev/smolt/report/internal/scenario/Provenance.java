package dev.smolt.report.internal.scenario;

import dev.smolt.report.internal.output.Results;
import dev.smolt.scenarios.Scenario;
import dev.smolt.scenarios.internal.Version;
import dev.smolt.scenarios.internal.toml.Presets;
import dev.smolt.scenarios.setting.Setting;
import dev.smolt.scenarios.setting.Standing;
import dev.smolt.solver.Backend;
import dev.smolt.solver.Precision;
import dev.smolt.studies.Engine;
import java.util.List;
import java.util.Locale;

/** What every report of a scenario says of where its numbers came from. */
public final class Provenance {
  static final String NO_HEAT =
      "Temperature acts on growth alone: no fish dies of heat, as survival.by_temperature is not set.";

  private Provenance() {}

  /** Empty results under the scenario's title, which hold what is needed to repeat the run. */
  public static Results of(Scenario<?> scenario) {
    Results results = new Results(scenario.title()).scenario("scenario.toml", scenario);
    results.json().put("model", scenario.model()).put("smolt_version", Version.current());
    scenario.notices().forEach(results::notice);
    scenario.warnings().forEach(results::warning);
    boolean altered = isAltered(scenario);
    if (altered && Presets.anySays("title", scenario.title())) {
      results.basis("The title is that of a preset, but some values here are not the preset's.");
    }
    ModelReport.of(scenario).meaning().forEach(results::basis);
    if (hasAssumedScale(scenario)) {
      results.basis(
          "Egg survival is assumed, and R0 is in proportion to it. So neither the level of R0 nor any number of fish that follows from it describes a real population. The percentage by which any other value changes R0 does not rest on this.");
    }
    if (ignoresHeat(scenario)) {
      results.basis(NO_HEAT);
    }
    new Footing(scenario, scenario.settings()).addTo(results);
    boolean outdated = altered && Presets.anySays("note", scenario.note());
    return results.note(
        (outdated ? "This was written of the unchanged preset, and may not hold here. " : "")
            + scenario.note());
  }

  /** Whether any value is the user's own, or was found by this command. */
  private static boolean isAltered(Scenario<?> scenario) {
    return scenario.settings().stream().anyMatch(setting -> isAltered(scenario, setting.key()));
  }

  private static boolean isAltered(Scenario<?> scenario, String key) {
    Standing.Kind kind = scenario.standingOf(key).orElse(Standing.UNSET).kind();
    boolean byOption = scenario.originOf(key).orElse("").startsWith("--");
    return kind == Standing.Kind.USER || (byOption && kind != Standing.Kind.DEFAULT);
  }

  static boolean ignoresHeat(Scenario<?> scenario) {
    List<String> keys = scenario.settings().stream().map(Setting::key).toList();
    return keys.contains("temperature.offset_c")
        && keys.stream()
            .noneMatch(
                key ->
                    key.endsWith("by_temperature.t90_c") || key.endsWith("by_temperature.points"));
  }

  private static boolean hasAssumedScale(Scenario<?> scenario) {
    return scenario.settings().stream()
        .map(Setting::key)
        .filter(key -> key.equals("emergence.egg_survival"))
        .flatMap(key -> scenario.standingOf(key).stream())
        .anyMatch(
            its -> its.kind() == Standing.Kind.ASSUMED || its.kind() == Standing.Kind.DEFAULT);
  }

  /** Records the backend in the results, and returns it in words with the reason for it. */
  public static String backend(Engine engine, Results results) {
    Backend backend = engine.backend();
    String precision = backend.precision().name().toLowerCase(Locale.ROOT);
    results
        .json()
        .put("backend", backend.name())
        .put("backend_description", backend.description())
        .put("backend_reason", engine.reason())
        .put("precision", precision);
    String width = backend.precision() == Precision.DOUBLE ? "" : ", " + precision + " precision";
    String words =
        backend.name() + " (" + backend.description() + width + "; " + engine.reason() + ")";
    results.detail("Backend", words);
    return words;
  }

  /** Records the backend, and ends the results with a line that names it. */
  public static Results sign(Engine engine, Results results) {
    return results.signOff("Backend: " + backend(engine, results) + ".");
  }
}
