package dev.smolt.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** R0 is in proportion to egg survival, and to the eggs of a fish from the sea. */
class UncertainTest {
  private static final Preset COAST = Preset.of("coastal-2008", "grid.points=48");
  private static final String EGGS = "--uncertain=ocean.eggs=uniform:300:400";
  private static final double OWN_EGGS = 362.1;

  @TempDir Path folder;

  @Test
  void anIntervalIsThatOfTheKeyWhereTheResultIsInProportion() {
    JsonNode solved = COAST.run("solve", EGGS, "--draws=100").json();
    double perEgg = solved.get("r0").asDouble() / OWN_EGGS;
    JsonNode r0 = solved.at("/uncertainty/results/r0");
    assertThat(r0.get("value")).isEqualTo(solved.get("r0"));
    assertThat(r0.get("low").asDouble() / perEgg).isCloseTo(302.5, within(1.5));
    assertThat(r0.get("median").asDouble() / perEgg).isCloseTo(350, within(1.0));
    assertThat(r0.get("high").asDouble() / perEgg).isCloseTo(397.5, within(1.5));
  }

  @Test
  void rowsStayWholeAndFilesAreIndependent() throws IOException {
    List<Double> shares = IntStream.range(0, 20).mapToObj(i -> 0.5 + i / 40.0).toList();
    String both =
        "draw,emergence.egg_survival,ocean.eggs\n"
            + shares.stream().map(s -> "1," + s + "," + 300 / s).collect(Collectors.joining("\n"));
    JsonNode whole =
        COAST
            .run("solve", "--uncertain", write("both.csv", both), "--draws=20")
            .json()
            .at("/uncertainty/results/r0");
    assertThat(whole.get("low").asDouble())
        .isCloseTo(whole.get("high").asDouble(), withinPercentage(1e-8));

    Path first =
        write(
            "a.csv",
            "emergence.egg_survival\n"
                + shares.stream().map(String::valueOf).collect(Collectors.joining("\n")));
    Path second =
        write(
            "b.csv",
            "OCEAN.EGGS\n"
                + shares.stream().map(s -> "" + 300 / s).collect(Collectors.joining("\n")));
    JsonNode apart =
        COAST
            .run("solve", "--uncertain", first, "--uncertain", second, "--draws=20")
            .json()
            .at("/uncertainty/results/r0");
    assertThat(apart.get("high").asDouble()).isGreaterThan(1.5 * apart.get("low").asDouble());
  }

  @Test
  void aDrawThatBothRiversShareCancelsFromTheChange() {
    JsonNode found =
        COAST
            .with("grid.scheme=linear")
            .run("compare", EGGS, "--draws=8", "--change", "emergence.egg_survival=0.75")
            .json();
    for (String term : List.of("fixed_rules", "evolved_rules")) {
      JsonNode r0 = found.at("/uncertainty/" + term + "/r0");
      assertThat(r0.at("/relative_change/low").asDouble()).isCloseTo(-0.25, within(1e-9));
      assertThat(r0.at("/relative_change/high").asDouble())
          .isCloseTo(r0.at("/relative_change/low").asDouble(), within(1e-9));
      assertThat(r0.get("high").asDouble()).isGreaterThan(1.1 * r0.get("low").asDouble());
      assertThat(r0.get("chance_of_loss").asDouble()).isEqualTo(1);
    }
  }

  @Test
  void aChangeToADrawnKeyIsMadeToEachDraw() throws IOException {
    Path out = folder.resolve("out");
    JsonNode found =
        COAST
            .run(
                "compare",
                EGGS,
                "--uncertain=temperature.offset_c=normal:0:0.2",
                "--draws=4",
                "--out",
                out,
                "--change",
                "ocean.eggs=181.05",
                "temperature.offset_c=1")
            .json();
    assertThat(found.get("findings").toString())
        .contains("each draw times 0.5", "each draw plus 1");
    List<String[]> rows =
        Files.readAllLines(out.resolve("results-by-draw.csv")).stream()
            .map(line -> line.split(","))
            .toList();
    assertThat(rows.get(0)).startsWith("draw", "case", "ocean.eggs", "temperature.offset_c", "r0");
    String[] before = rows.get(1);
    String[] after = rows.get(3);
    assertThat(Double.parseDouble(after[2])).isEqualTo(Double.parseDouble(before[2]) / 2);
    assertThat(Double.parseDouble(after[3])).isEqualTo(Double.parseDouble(before[3]) + 1);
    assertThat(Double.parseDouble(after[4]))
        .isEqualTo(COAST.with("ocean.eggs=" + after[2], "temperature.offset_c=" + after[3]).r0());
  }

  @Test
  void theChanceOfALossIsTheShareOfDrawsThatLose() {
    // Only the changed river has this key. A summer that is warmer helps, and a cooler one harms.
    JsonNode found =
        COAST
            .run(
                "compare",
                "--draws=20",
                "--uncertain=temperature.offsets.summer.offset_c=uniform:-0.25:0.75",
                "--change",
                "temperature.offsets={summer={from='Jun 1',offset_c=0.5},rest={from='Oct 1',offset_c=0}}")
            .json();
    assertThat(found.at("/uncertainty/evolved_rules/r0/chance_of_loss").asDouble()).isEqualTo(0.25);
  }

  @Test
  void fishThatVaryHaveTheCohortsR0InEveryCase() {
    Preset varied = COAST.with("variation={growth_cv=0.3,growth_classes=3}");
    JsonNode found =
        varied.run("compare", EGGS, "--draws=2", "--change", "growth.multiplier=0.8").json();
    for (String inCase : List.of("baseline", "fixed_rules", "evolved_rules")) {
      assertThat(found.at("/uncertainty/" + inCase + "/cohort_r0/value").asDouble())
          .isPositive()
          .isEqualTo(found.at("/" + inCase + "/cohort_r0").asDouble());
    }
    assertThat(
            varied
                .run("solve", EGGS, "--draws=2")
                .json()
                .at("/uncertainty/results/cohort_r0/value"))
        .isEqualTo(found.at("/uncertainty/baseline/cohort_r0/value"));
  }

  @Test
  void drawsThatAreHotOrFarFromTheScenarioAreWarnedOfOnce() {
    JsonNode solved =
        COAST.run("solve", "--uncertain=temperature.offset_c=uniform:3:9", "--draws=10").json();
    assertThat(solved.get("warnings").toString())
        .containsOnlyOnce("heat kills no fish")
        .contains("outside all the draws of temperature.offset_c", "too few");
  }

  @Test
  void theSeedMattersAndTheThreadsDoNot() {
    assertThat(drawn("--threads=1"))
        .isEqualTo(drawn("--threads=3"))
        .isNotEqualTo(drawn("--seed=2"));
  }

  @ParameterizedTest
  @CsvSource({
    "teaching-model, ocean.l50_mm=normal:120:5, ocean.l50_mm=135, r0",
    "coho-2006, growth.mean_k=normal:0.07:0.003, growth.sea_food_cm_per_month=6, female_fitness"
  })
  void otherModelsHaveIntervalsToo(String preset, String doubt, String change, String result) {
    JsonNode found =
        Preset.of(preset)
            .run("compare", "--uncertain", doubt, "--draws=3", "--change", change)
            .json();
    JsonNode fixed = found.at("/uncertainty/fixed_rules/" + result);
    assertThat(fixed.get("low").asDouble()).isLessThan(fixed.get("high").asDouble());
    assertThat(fixed.get("median").asDouble())
        .isLessThanOrEqualTo(
            found.at("/uncertainty/evolved_rules/" + result + "/median").asDouble() + 1e-9);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ocean.egs=normal:1:2                | did you mean ocean.eggs?
          ocean.eggs=300                      | for one value, use --set
          ocean.eggs                          | give its distribution too
          growth.kind=normal:1:2              | cannot be drawn
          growth.q=normal:0.06:0.1            | as normal:MEAN:SD:MIN:MAX does
          ocean.eggs;300;310                  | ocean.eggs is drawn twice
          growth.q,weight;0.06,1;0.07,2       | column weight is not a key
          growth.q,growth.alpha;0.06,0;0.07,  | draws.csv:3: growth.alpha is ""
          growth.q;0.06;-0.07                 | draws.csv:3: in draw
          growth.q;0.06                       | it has one row
          """)
  void whatCannotBeDrawnIsRefused(String given, String message) throws IOException {
    Object doubt = given.contains(";") ? write("draws.csv", given.replace(';', '\n')) : given;
    assertThat(COAST.run("solve", EGGS, "--uncertain", doubt, "--draws=10").refusal())
        .contains(message);
  }

  @Test
  void sensitivityGivesTemperaturesPerDegree() {
    Map<String, JsonNode> onR0 = new HashMap<>();
    Preset logged = COAST.with("temperature.file=" + Path.of("../examples/data/logger.csv"));
    assertThat(logged.run("sensitivity").json().get("elasticities").toString())
        .contains("offset_c")
        .doesNotContain("max_c", "max_swing_c");
    for (JsonNode row : COAST.run("sensitivity").json().get("elasticities")) {
      if (row.get("result").asText().equals("r0")) {
        onR0.put(row.get("key").asText(), row);
      }
    }
    // 1% of a mean of 12 °C is 0.12 °C.
    assertThat(onR0.get("temperature.offset_c").get("elasticity").asDouble())
        .isCloseTo(
            onR0.get("temperature.mean_c").get("elasticity").asDouble() / 0.12,
            withinPercentage(1));
    assertThat(onR0.get("growth.phi.shift_c").get("per").asText()).isEqualTo("degree");
    assertThat(onR0.get("growth.phi.shift_c").get("elasticity").asDouble()).isNegative();
  }

  private static JsonNode drawn(String option) {
    return COAST
        .run(
            "simulate",
            EGGS,
            "--uncertain=ocean.date=uniform:Apr 1:Jun 1",
            "--draws=6",
            "--fish=10",
            option)
        .json()
        .at("/uncertainty/results");
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }
}
