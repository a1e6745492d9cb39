package dev.smolt.cli;

import static dev.smolt.cli.Run.smolt;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.smolt.data.internal.text.Numbers;
import dev.smolt.report.internal.answer.Change;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The sentences that open solve, simulate and compare, and the ages that they speak of. */
class AnswersTest {
  private static final String CREEK = "scott-creek-2009";

  @ParameterizedTest
  @CsvSource({
    "scott-creek-2009, growth.multiplier=0.8",
    "teaching-model, growth.multiplier=0.8",
    "coho-2006, growth.mean_k=0.09",
    "atlantic-salmon-switches, growth.stream.mm_per_month=9"
  })
  void aComparisonOpensWithThePercentageAndBothValues(String preset, String change) {
    JsonNode json = smolt("compare", preset, "--change", change, "--json").json();
    double before = json.get("r0_baseline").asDouble();
    double after = json.get("r0_fixed_rules").asDouble();

    assertThat(answer(json))
        .contains(
            "lowers",
            "R0 by %s, from %s to %s."
                .formatted(
                    Numbers.percent(1 - after / before),
                    Numbers.significant(before, 4),
                    Numbers.significant(after, 4)));
  }

  @Test
  void aStatedChangeShowsInItsDigits() {
    assertThat(new Change("R0", 1.0701, 1.0704, 1.0701).inWords())
        .contains("raises R0 by 0.028%, from 1.0701 to 1.0704", "1.0701, as in the baseline");
    assertThat(new Change("R0", 1.07, 1.07).inWords()).endsWith("leaves R0 at 1.070.");
    assertThat(new Change("R0", 0, 0.5, 0.6).inWords())
        .contains("raises R0, from 0 to 0.5000", "which is above the baseline");
  }

  @ParameterizedTest
  @CsvSource({
    "solve, --check-grid, /results/r0",
    "simulate, --fish=100, /results/r0",
    "compare, --change=ocean.eggs=5000, /evolved_rules/r0/relative_change"
  })
  void theAnswerCarriesItsInterval(String command, String more, String where) {
    JsonNode json =
        smolt(
                command,
                CREEK,
                more,
                "--set=grid.points=96",
                "--uncertain=growth.multiplier=uniform:0.7:1.1",
                "--draws=8",
                "--json")
            .json();
    double low = json.at("/uncertainty" + where + "/low").asDouble();

    assertThat(answer(json))
        .contains(
            "95% interval",
            (command.equals("compare")
                    ? Numbers.fixed(100 * low, 1) + "%"
                    : Numbers.significant(low, 3))
                + " to ");
  }

  @ParameterizedTest
  @ValueSource(strings = {"solve", "simulate"})
  void anR0ThatWasSetIsNoFindingAndScaledEggsAreNotEggs(String command) {
    String findings = smolt(command, "coastal-2008", "--json").json().get("findings").toString();

    assertThat(findings)
        .contains("R0 is 1.000", "most likely set")
        .doesNotContain("can expect", "replaces itself");
  }

  @Test
  void fishThatStrayFromTheBestThresholdsAreNotSaidToKeepThem() {
    JsonNode json =
        smolt(
                "solve",
                CREEK,
                "--set=grid.points=96",
                "--set=variation.threshold_shift_mm=30",
                "--json")
            .json();

    assertThat(json.get("findings").toString())
        .contains("do best to commit", "lie 30.0 mm higher")
        .doesNotContain("Under the best rules");
  }

  @Test
  void agesThatNoFishReachesAreLeftToTheFiles(@TempDir Path out) throws Exception {
    JsonNode json = smolt("solve", CREEK, "--json", "--dpi=72", "--out", out).json();

    assertThat(json.get("findings").toString())
        .contains("at ages 0 to 2, those of 106 mm and up. ");
    assertThat(SvgWords.read(out.resolve("decision-map-smolt.svg")).texts())
        .filteredOn(text -> text.contains("At age"))
        .containsExactly("(a) At age 0", "(b) At ages 1 and 2");
    assertThat(json.get("decisions").findValuesAsText("age")).contains("5");
    assertThat(Files.readString(out.resolve("thresholds.csv"))).contains("smolt,5,");
  }

  @Test
  void slowerOrVariedFishReachOlderAges() {
    int alike =
        lastAgeShown(
            "solve", "johnson-creek", "--set=variation.growth_cv=0", "--set=growth.multiplier=1.5");
    int varied = lastAgeShown("solve", "johnson-creek", "--set=variation.growth_cv=0.4");

    assertThat(varied).isGreaterThan(alike);
    assertThat(lastAgeShown("compare", "johnson-creek", "--change=growth.multiplier=0.6"))
        .isGreaterThan(lastAgeShown("solve", "johnson-creek"));
    assertThat(lastAgeShown("solve", "teaching-model")).isEqualTo(2);
    assertThat(lastAgeShown("solve", "teaching-model", "--set=ocean.l50_mm=300")).isGreaterThan(2);
  }

  @Test
  void anObservedFishKeepsItsAgeOnTheMap(@TempDir Path folder) throws Exception {
    Path fish = Files.writeString(folder.resolve("fish.csv"), "age,start_mm,end_mm\n4,80,100\n");

    assertThat(lastAgeShown("solve", CREEK, "--fish-file=" + fish)).isEqualTo(4);
  }

  private static int lastAgeShown(String... words) {
    Object[] asked = Stream.concat(Stream.of(words), Stream.of("--json")).toArray();
    return smolt(asked).json().get("last_age_shown").asInt();
  }

  private static String answer(JsonNode json) {
    return json.at("/findings/0").asText();
  }
}
