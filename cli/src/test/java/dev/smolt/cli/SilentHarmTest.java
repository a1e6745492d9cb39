package dev.smolt.cli;

import static dev.smolt.cli.Sweeps.coarse;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.smolt.models.lifehistory.LifeHistory;
import dev.smolt.scenarios.Scenario;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Scenarios that are allowed, but whose results would mislead if nothing were said. */
class SilentHarmTest {
  private static final String CREEK = "scott-creek-2009";
  private static final String VARIED = "--set=variation={growth_cv=0.3,growth_classes=3}";

  @TempDir private Path here;

  @Test
  void eachKeyThatLosesToAnIncludeIsNamed() throws IOException {
    Files.writeString(
        here.resolve("fit.toml"),
        "ocean.eggs = 5000\nspawning.survival = 1.0\ngrowth.multiplier = 0.9\n"
            + "ocean.survival = { kind = 'table', points = [[100, 0], [260, 0.4]] }");
    String river =
        Files.writeString(
                here.resolve("river.toml"),
                "base = 'scott-creek-2009'\ninclude = 'fit.toml'\nocean.eggs = 6000\n"
                    + "spawning.survival = 1\nocean.survival.scale = 0.5")
            .toString();
    Scenario<LifeHistory> scenario = Scenario.load(river).as(LifeHistory.class);
    assertThat(scenario.parameters().ocean().eggs()).isEqualTo(5000);
    assertThat(scenario.warnings())
        .satisfiesExactlyInAnyOrder(
            eggs ->
                assertThat(eggs).contains("river.toml:3: ocean.eggs = 6000", "fit.toml:1", "5000"),
            scale -> assertThat(scale).contains("river.toml:5: ocean.survival.scale", "table"));
    assertThat(Scenario.load(river, "ocean.eggs=1000").warnings()).hasSize(1);
  }

  @Test
  void soIsOneWhoseTableAnIncludeReplaces() throws IOException {
    Files.writeString(
        here.resolve("fit.toml"),
        "[growth.seasons]\nreplace = true\nall = { from = 'Jan 1', rate = 0.002 }");
    Path river =
        Files.writeString(
            here.resolve("river.toml"),
            "base = 'scott-creek-2009'\ninclude = 'fit.toml'\ngrowth.seasons.fall.rate = 0.001");
    assertThat(Scenario.load(river.toString()).warnings())
        .singleElement()
        .asString()
        .contains("river.toml:3: growth.seasons.fall.rate", "replaces its table");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "ocean.survival.scale=84 | percentage",
        "ocean.survival.slope=0.369 | per cm",
        "ocean.survival={kind='table',points=[[10,0],[26,0.46]]} | cm or inches",
        "growth.max_length_mm=25 | cm or inches",
        "growth.multiplier=80 | percentage",
        "growth.seasons.summer.rate=0.049 | percentage",
        "growth.first_year_mm_per_day=3.6 | a month",
        "spawning.eggs.coefficient=0.0074 | length in cm"
      })
  void aValueInAnotherUnitIsDoubted(String setting, String guess) {
    assertThat(Scenario.load(CREEK, setting).warnings())
        .singleElement()
        .asString()
        .contains("--set: ", guess);
  }

  @Test
  void aSteepCurveAtASmoltsLengthIsNot() {
    assertThat(
            Scenario.load(CREEK, "ocean.survival={slope=0.4,intercept=-60,scale=1.26}").warnings())
        .isEmpty();
  }

  @Test
  void noPresetIsDoubtedSo() {
    for (String preset : Scenario.presets()) {
      Scenario<?> scenario = Scenario.load(preset);
      assertThat(scenario.warnings()).as(preset).isEmpty();
      if (scenario.parameters() instanceof LifeHistory) {
        assertThat(
                Run.smolt("solve", preset, "--json", "--backend=cpu")
                    .json()
                    .get("warnings")
                    .toString())
            .as(preset)
            .doesNotContain("no smolts", "lasting population");
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"solve,--threads=1", "simulate,--fish=10", "compare,--change=spawning.survival=0.5"})
  void anAbsurdR0AndNoSmoltsAreWarnedOf(String command, String more) {
    Run absurd = coarse(command, more, "--set=ocean.survival.scale=84", "--set=ocean.eggs=30000");
    assertThat(absurd.text()).doesNotContain("larger than the last");
    assertThat(absurd.err()).contains("lasting population", "percentage");
    assertThat(coarse(command, more, "--set=ocean.survival.scale=0").err()).contains("no smolts");
  }

  @Test
  void aChangeToSurvivalThatPassesTheFryByIsWarnedOf() {
    String summer = "survival.periods.summer.survival=0";
    String ofFry = "survival.first_year.summer.survival=0.5";
    assertThat(Scenario.load(CREEK, summer).warnings())
        .singleElement()
        .asString()
        .contains("does not reach age 0");
    assertThat(Scenario.load(CREEK, "survival.exponent=2").warnings()).hasSize(1);
    assertThat(Scenario.load(CREEK, ofFry, summer).warnings()).isEmpty();
    assertThat(coarse("compare", "--set", ofFry, "--change", summer).err())
        .containsOnlyOnce("does not reach age 0");
  }

  @Test
  void sharesSayFromWhenTheyAreCounted() {
    assertThat(coarse("simulate", "--fish=10").text())
        .contains("Of the fry alive on Nov 1")
        .doesNotContain("all fry");
    assertThat(
            coarse("simulate", "--fish=10", "--set=survival.first_year.summer.survival=0.5").text())
        .contains("Of all fry");
  }

  @Test
  void theCohortsR0CanBeCalibratedAndLeadsWhereFishVary() {
    String range = "--vary=emergence.egg_survival=0.001:0.05";
    assertThat(coarse("calibrate", VARIED, range).err()).contains("--target cohort_r0=1");
    JsonNode found = coarse("calibrate", VARIED, range, "--target=cohort_r0=1", "--json").json();
    String set = "--set=emergence.egg_survival=" + found.get("value");

    JsonNode simulated = coarse("simulate", VARIED, set, "--fish=10", "--json").json();
    assertThat(simulated.get("cohort_r0").asDouble()).isCloseTo(1, within(1e-5));
    assertThat(simulated.get("r0").asDouble()).isNotCloseTo(1, within(0.01));
    JsonNode solved = coarse("solve", VARIED, set, "--json").json();
    JsonNode compared = coarse("compare", VARIED, set, "--change=ocean.eggs=9000", "--json").json();
    assertThat(solved.get("cohort_r0"))
        .isEqualTo(simulated.get("cohort_r0"))
        .isEqualTo(compared.get("cohort_r0_baseline"));
    assertThat(solved.get("r0"))
        .isEqualTo(simulated.get("r0"))
        .isEqualTo(compared.get("r0_baseline"));
    assertThat(simulated.at("/findings/0").asText()).contains("R0 is 1.000");
    assertThat(solved.at("/findings/0").asText()).contains("R0 is 1.000");
    assertThat(compared.at("/findings/0").asText()).containsPattern("(from|at) 1\\.000");
  }

  @Test
  void theCohortsR0IsInProportionToEggSurvival() {
    JsonNode ranked = coarse("sensitivity", VARIED, "--json").json();
    assertThat(ranked.at("/findings/0").asText()).startsWith("The cohort's R0");
    assertThat(ranked.get("elasticities"))
        .filteredOn(
            e ->
                e.get("result").asText().equals("cohort_r0")
                    && e.get("key").asText().equals("emergence.egg_survival"))
        .singleElement()
        .satisfies(e -> assertThat(e.get("elasticity").asDouble()).isCloseTo(1, within(1e-9)));
  }

  @Test
  void aSweepLeadsWithTheCohortAndDoubtsItsValues() throws IOException {
    Run run = Sweeps.sweep(here, VARIED, "--vary=ocean.survival.slope=0.0369,0.369", "--json");
    assertThat(run.json().at("/answer").asText()).contains("the cohort's R0 goes from");
    assertThat(run.err()).contains("per cm", "in 1 run, R0 is far");
    assertThat(Double.parseDouble(Sweeps.column(here, "cohort_r0").get(0)))
        .isEqualTo(
            coarse("simulate", VARIED, "--fish=10", "--json").json().get("cohort_r0").asDouble());
  }
}
