package dev.smolt.scenarios;

import static dev.smolt.scenarios.setting.Standing.Kind.ASSUMED;
import static dev.smolt.scenarios.setting.Standing.Kind.DEFAULT;
import static dev.smolt.scenarios.setting.Standing.Kind.FITTED;
import static dev.smolt.scenarios.setting.Standing.Kind.PUBLISHED;
import static dev.smolt.scenarios.setting.Standing.Kind.USER;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.smolt.scenarios.internal.toml.Presets;
import dev.smolt.scenarios.setting.Setting;
import dev.smolt.scenarios.setting.Standing;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class StandingTest {
  private static final String CREEK = "scott-creek-2009";
  private static final String MINE = "base = \"" + CREEK + "\"\nocean.eggs = 5000\n";

  @TempDir Path folder;

  static List<String> presets() {
    return Scenario.presets();
  }

  @ParameterizedTest
  @CsvSource({
    "scott-creek-2009, ocean.eggs, PUBLISHED",
    "scott-creek-2009, emergence.length_mm, ASSUMED",
    "scott-creek-2009, variation.growth_cv, DEFAULT",
    "scott-creek-2009-field-growth, spawning.last_age, ASSUMED",
    "central-valley-2008, growth.q, ASSUMED",
    "lagoon-illustration, growth.q, PUBLISHED",
    "lagoon-illustration, lagoon.growth.q, ASSUMED",
    "johnson-creek, growth.a, FITTED",
    "johnson-creek, growth.b, ASSUMED",
    "west-brook, growth.food.fall.level, FITTED",
    "west-brook, growth.food.fall.from, ASSUMED",
  })
  void presetsSayWhereAValueCameFrom(String preset, String key, Standing.Kind kind) {
    assertThat(kindOf(Scenario.load(preset), key)).isEqualTo(kind);
  }

  @ParameterizedTest
  @MethodSource("presets")
  void aPresetAccountsForEveryValueHoweverItIsWrittenOut(String name) throws IOException {
    Scenario<?> preset = Scenario.load(name);
    Map<String, Standing> standings = standings(preset);
    assertThat(standings.values())
        .isNotEmpty()
        .allMatch(its -> its.kind() == DEFAULT || !its.source().isEmpty());
    assertThat(standings).doesNotContainKeys("title", "grid.points");
    for (String toml : List.of(Presets.text(name), preset.toml(), "base = '" + name + "'")) {
      assertThat(standings(load(toml))).isEqualTo(standings);
    }
    assertThat(standings(Scenario.load("src/main/resources/presets/" + name + ".toml")))
        .isEqualTo(standings);
  }

  @Test
  void anEditedValueIsNoLongerThePapers() throws IOException {
    for (String toml : List.of(Presets.text(CREEK), Scenario.load(CREEK).toml())) {
      Scenario<?> edited =
          load(
              toml.replace("7100", "5000")
                  .replace("max_length_mm = 250", "max_length_mm = 250.0")
                  .replace("maturing_fraction = 0.83", ""));
      assertThat(edited.standingOf("ocean.eggs")).contains(Standing.OWN);
      assertThat(kindOf(edited, "growth.max_length_mm")).isEqualTo(PUBLISHED);
      assertThat(kindOf(edited, "growth.maturing_fraction")).isEqualTo(DEFAULT);
    }
  }

  @Test
  void eachLayerBringsItsOwnStandingAndAllSurviveBeingWrittenOut() throws IOException {
    Files.writeString(
        folder.resolve("fit.toml"),
        """
        ocean.survival = { intercept = -8, slope = 0.03 }
        [[standing]]
        is = "Fitted"
        source = "Río \\"Eel\\" tags"
        keys = ["ocean"]
        [[standing]]
        is = "assumed"
        keys = "ocean.survival.intercept"
        """);
    Scenario<?> river =
        load(MINE + "include = 'fit.toml'").with(List.of("growth.multiplier=0.9"), "--set");
    for (Scenario<?> read : List.of(river, load(river.toml()))) {
      assertThat(read.standingOf("ocean.survival.slope"))
          .contains(new Standing(FITTED, "Río \"Eel\" tags"));
      assertThat(kindOf(read, "ocean.survival.intercept")).isEqualTo(ASSUMED);
      assertThat(kindOf(read, "ocean.survival.scale")).isEqualTo(PUBLISHED);
      assertThat(kindOf(read, "ocean.eggs")).isEqualTo(USER);
      assertThat(kindOf(read, "growth.multiplier")).isEqualTo(USER);
    }
  }

  @Test
  void aStandingIsNoSettingSoItChangesNoSweepsIdentity() throws IOException {
    List<Setting> plain = load(MINE).settings();
    assertThat(load(MINE + "[standing]\nis = 'assumed'\nkeys = ['ocean.eggs']").settings())
        .isEqualTo(plain);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "is = 'asumed'; keys = ['ocean.eggs'] | :4: standing.is is \"asumed\"; did you mean assumed",
        "keys = ['ocean.eggs'] | :4: standing.is is missing",
        "is = 'fitted' | :4: standing.keys must list",
        "is = 'fitted'; keys = [1] | :5: standing.keys must list",
        "is = 'fitted'; keys = ['ocean.egs'] | :5: standing.keys names ocean.egs, to which this file gives no value; did you mean ocean.eggs?",
        "is = 'fitted'; keys = ['growth'] | write its value here too",
        "is = 'fitted'; source = 2009; keys = [] | :5: standing.source must be text",
        "is = 'fitted'; keys = []; spawning.last_age = 4 | :6: unknown key spawning under [[standing]]",
      })
  void aFaultIsPlacedAndExplained(String lines, String message) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> load(MINE + "[[standing]]\n" + lines.replace("; ", "\n")))
        .withMessageContainingAll("river.toml", message);
  }

  @Test
  void aBareWordIsNoStanding() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> load(MINE + "standing = 'assumed'"))
        .withMessageContaining("river.toml:3: standing must be a table");
  }

  private Scenario<?> load(String toml) throws IOException {
    return Scenario.load(Files.writeString(folder.resolve("river.toml"), toml).toString());
  }

  private static Standing.Kind kindOf(Scenario<?> scenario, String key) {
    return scenario.standingOf(key).orElseThrow().kind();
  }

  private static Map<String, Standing> standings(Scenario<?> scenario) {
    Map<String, Standing> all = new TreeMap<>();
    for (Setting setting : scenario.settings()) {
      scenario.standingOf(setting.key()).ifPresent(its -> all.put(setting.key(), its));
    }
    return all;
  }
}
