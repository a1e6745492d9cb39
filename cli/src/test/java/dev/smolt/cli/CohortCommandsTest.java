package dev.smolt.cli;

import static dev.smolt.cli.Run.creek;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.smolt.report.internal.output.Chromium;
import dev.smolt.scenarios.Rivers;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CohortCommandsTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        Rivers.LAGOON,
        Rivers.ENDS_ON_JAN_1,
        "ocean.eggs=0 spawning.survival=0",
        "emergence.date=Dec~31 spawning.last_age=1"
      })
  void simulateMeetsSolve(String changes) {
    JsonNode cohort = creek("simulate", changes, "--fish=5000", "--json").json();
    double value = cohort.get("emergence_value").asDouble();
    assertThat(cohort.get("expected_eggs").asDouble()).isCloseTo(value, within(1e-9 * value));
    assertThat(cohort.get("mean_eggs").asDouble())
        .isCloseTo(value, within(4 * cohort.get("mean_eggs_se").asDouble()));
    JsonNode alive = cohort.at("/ages/1/sampled/alive");
    assertThat(alive.get("share").asDouble())
        .isBetween(alive.get("low").asDouble(), alive.get("high").asDouble());
    assertThat(cohort.get("findings").toString())
        .contains("single trajectory", "variation.growth_cv")
        .doesNotContain("NaN");
  }

  @Test
  void withNoChangeAllThreeAreEqual() {
    Run run = creek("compare", Rivers.NOISY, "--json");
    JsonNode json = run.json();
    assertThat(json.get("r0_baseline").asDouble()).isPositive();
    assertThat(json.get("r0_fixed_rules"))
        .isEqualTo(json.get("r0_baseline"))
        .isEqualTo(json.get("r0_evolved_rules"));
    assertThat(json.get("fixed_rules"))
        .isEqualTo(json.get("baseline"))
        .isEqualTo(json.get("evolved_rules"));
    assertThat(run.err()).contains("the two rivers are the same");
  }

  @Test
  void aPoorOceanChangesTheMixOnlyOnceRulesEvolve() {
    JsonNode json = creek("compare", "", "--json", "--change", "ocean.survival.scale=0.084").json();
    assertThat(json.at("/fixed_rules/share_smolting"))
        .isEqualTo(json.at("/baseline/share_smolting"));
    assertThat(json.at("/evolved_rules/share_maturing").asDouble()).isGreaterThan(0.9);
  }

  @Test
  void agesThatTheOldRulesLackAreWarnedOf() {
    assertThat(creek("compare", "", "--change", "spawning.last_age=8").err())
        .contains("The old rules do not cover");
  }

  @Test
  void theGridCheckIsASecondSolve() {
    JsonNode fine = creek("solve", "", "--check-grid", "--json").json();
    double coarse = Rivers.rules("grid.points=80").emergenceValue();
    assertThat(fine.at("/grid_check/emergence_value").asDouble()).isEqualTo(coarse);
    assertThat(fine.at("/grid_check/value_change").asDouble())
        .isCloseTo(coarse / fine.get("emergence_value").asDouble() - 1, within(1e-12));
    assertThat(fine.at("/grid_check/threshold_shift_mm").asDouble()).isPositive();
    assertThat(fine.get("warnings").toString()).contains("still moves with the grid");
    assertThat(creek("solve", "grid.points=3", "--check-grid").refusal()).contains("4 or more");
  }

  @Test
  void answersThatRestOnTheBoundsAreWarnedOf() {
    assertThat(creek("solve", "").err())
        .contains("length limit of 250 mm")
        .doesNotContain("last age");
    assertThat(creek("solve", "growth.max_length_mm=1500 spawning.last_age=2").err())
        .contains("the last age, 2")
        .doesNotContain("length limit");
  }

  @Test
  void likeFishThatTheGridDividesAreWarnedOf() {
    String nearTheThreshold = "growth.multiplier=0.8 " + Rivers.NO_MATURITY;
    assertThat(creek("solve", nearTheThreshold).err()).contains("they part ways");
    assertThat(creek("solve", "grid.points=400").err()).doesNotContain("they part ways");
  }

  @Test
  void fiftyAgesTakeFewLines() {
    String text = creek("solve", "spawning.last_age=50 grid.points=64").text();
    assertThat(text.lines().count()).isLessThan(45);
    assertThat(text.replaceFirst("(?s)What it rests on:.*?\\R\\R", "").lines().count())
        .isLessThan(35);
  }

  @Test
  void theReportStandsAloneAndKeepsMarkupAsText(@TempDir Path folder) throws Exception {
    Path out = folder.resolve("out");
    creek(
            "simulate",
            "spawning.last_age=3 title=<script>document.title='run'</script><b>Creek</b>",
            "--fish=2000",
            "--out",
            out)
        .text();
    for (String figure :
        List.of(
            "timeline",
            "decision-map-smolt",
            "age-0-maturity",
            "values-smolt",
            "trajectories",
            "fates")) {
      assertThat(out.resolve(figure + ".png")).isNotEmptyFile();
      assertThat(out.resolve(figure + ".svg")).content().doesNotContain("NaN");
    }
    assertThat(Chromium.load(out.resolve("report.html"), folder))
        .contains("<h1>&lt;script&gt;", "live to go to sea")
        .doesNotContain("<script", "<b>Creek", "src=\"http");
  }
}
