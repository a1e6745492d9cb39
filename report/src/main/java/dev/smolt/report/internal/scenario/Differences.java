package dev.smolt.report.internal.scenario;

import dev.smolt.report.internal.output.Results;
import dev.smolt.scenarios.Scenario;
import dev.smolt.scenarios.internal.toml.FirstYear;
import dev.smolt.scenarios.internal.toml.TomlWriter;
import dev.smolt.scenarios.setting.Setting;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Says how two scenarios differ, so that the results of a comparison stand alone. */
public final class Differences {
  private static final int MAX_NAMED = 5;
  private static final Set<String> LABELS = Set.of("title", "note", "smolt_version");

  private Differences() {}

  /** Adds the keys that differ. */
  public static void add(Scenario<?> baseline, Scenario<?> changed, Results results) {
    Map<String, String> before = values(baseline);
    Map<String, String> after = values(changed);
    List<String> keys =
        Stream.concat(before.keySet().stream(), after.keySet().stream())
            .distinct()
            .filter(key -> !LABELS.contains(key))
            .filter(key -> !Objects.equals(before.get(key), after.get(key)))
            .toList();
    keys.forEach(results.json().putArray("changed_keys")::add);
    changed.warnings().forEach(results::warning);
    FirstYear.missedBy(after.keySet(), (key, other) -> keys.contains(key) && !keys.contains(other))
        .forEach(results::warning);
    if (keys.isEmpty()) {
      results.warning(
          "The two rivers are the same. Say what differs with --change; --set changes both.");
      return;
    }
    String named =
        keys.stream()
            .limit(MAX_NAMED)
            .map(key -> inWords(key, find(baseline, key), find(changed, key)))
            .collect(Collectors.joining("; "));
    String rest = keys.size() > MAX_NAMED ? "; and " + (keys.size() - MAX_NAMED) + " more" : "";
    results.finding("What changes: " + named + rest + ".");
    if (Provenance.ignoresHeat(baseline) && !Provenance.ignoresHeat(changed)) {
      results.withdraw(Provenance.NO_HEAT);
    }
    results.basis("No prediction of a changed river by Smolt has been tested against a real one.");
    new Footing(changed, changed.settings().stream().filter(s -> keys.contains(s.key())).toList())
        .addAsChanges(results);
  }

  private static String inWords(String key, Optional<Setting> before, Optional<Setting> after) {
    return "%s (%s) from %s to %s"
        .formatted(
            KeyWords.phrase(key),
            key,
            before.map(ValueWords::of).orElse("none"),
            after.map(ValueWords::withUnit).orElse("none"));
  }

  private static Optional<Setting> find(Scenario<?> scenario, String key) {
    return scenario.settings().stream().filter(setting -> setting.key().equals(key)).findFirst();
  }

  private static Map<String, String> values(Scenario<?> scenario) {
    Map<String, String> values = new LinkedHashMap<>();
    for (Setting setting : scenario.settings()) {
      values.put(setting.key(), TomlWriter.value(setting.value()).replaceFirst("^0\\.0$", "0"));
    }
    return values;
  }
}
