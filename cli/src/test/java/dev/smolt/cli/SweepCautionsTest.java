package dev.smolt.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Sweeps, sensitivities and calibrations claim no more than they found. */
class SweepCautionsTest {
  private static final String CREEK = "scott-creek-2009 --set grid.points=96 ";
  private static final String COAST = "coastal-2008 --set grid.points=48 ";

  @TempDir Path out;

  @Test
  void theCrossingOfOneIsBracketedWhateverTheOrderOfValues() {
    assertThat(answer("sweep " + COAST + "--vary ocean.eggs=2000,100,200,1000"))
        .contains("Of the values tried, R0 is 1 or more")
        .endsWith("It crosses 1 between 200 and 1000 eggs.");
  }

  @Test
  void twoKeysAreNamedInFewDigitsAndATangleIsLeftToTheMap() throws IOException {
    Run run =
        run("sweep " + CREEK + "--vary growth.multiplier=0.5:1.5:4 --vary ocean.eggs=2000:8000:3");

    assertThat(text(run))
        .contains("the growth multiplier is 1.167 to 1.5", "runs (see the map)")
        .doesNotContain("1.16667", "runs there");
    assertThat(out.resolve("map.svg")).exists();
    assertThat(Files.readString(out.resolve("results.csv"))).contains("1.16666");
    assertThat(Files.readString(out.resolve("heat-maps.svg"))).contains("stroke-width=\"3.8\"");
  }

  @Test
  void anExtremeOfTwoKeysNamesBoth() {
    assertThat(
            answer(
                "sweep "
                    + COAST
                    + "--vary ocean.eggs=500,2000 --vary emergence.egg_survival=0.4,1"))
        .contains(
            "(where the fecundity of a sea-run female is 2000 eggs and the egg survival is 1)");
  }

  @Test
  void anExtremeThatRunsShareButForRoundingHasNoPlace() {
    assertThat(answer("sweep " + CREEK + "--vary growth.multiplier=0.5:1.5:6"))
        .contains("(at 0.5) to 1.07. ");
  }

  @Test
  void closeValuesKeepTheDigitsThatTellThemApart() {
    assertThat(text(run("sweep " + COAST + "--vary ocean.eggs=300.01,300.02")))
        .contains("from 300.01 to 300.02 eggs");
  }

  @Test
  void aThresholdAtTheLeastLengthIsSaidToBeNone() {
    assertThat(text(run("sweep " + CREEK + "--vary growth.multiplier=0.5:1.5:4")))
        .contains("from the smallest", "no true threshold");
  }

  @Test
  void mergedShardsCountTheRunsAtTheirOwnLengthLimit() {
    String sweep =
        "sweep " + CREEK + "--vary growth.multiplier=1.3 --vary growth.max_length_mm=250,2000";
    run(sweep + " --shard 1/2");
    run(sweep + " --shard 2/2");

    assertThat(run(sweep + " --merge").err()).contains("in 1 run, the mean smolt is at or near");
  }

  @Test
  void aSweepCountsTheRunsThatRestOnTheLastAge() {
    assertThat(run("sweep " + CREEK + "--vary spawning.last_age=3,6").err())
        .contains("in 1 run, many smolts take the last chance");
  }

  @Test
  void aCalibrationWarnsOfTheLengthLimit() {
    assertThat(run("calibrate " + CREEK + "--vary emergence.egg_survival=0.001:0.05").err())
        .contains("at the length limit of 250 mm");
  }

  @Test
  void aSensitivityWarnsExplainsItsNotesAndLeavesOutAgesNotReached() throws IOException {
    Run run = run("sensitivity " + CREEK);

    assertThat(run.err()).contains("at the length limit of 250 mm");
    assertThat(text(run))
        .contains("threshold, age 1", "\"Not smooth\" means", "\"One-sided\" means")
        .doesNotContain("threshold, age 5");
    assertThat(Files.readString(out.resolve("elasticities.csv"))).contains("_age5_mm");
  }

  private String answer(String command) {
    return run(command + " --json").json().get("answer").asText();
  }

  private static String text(Run run) {
    return run.out().replaceAll("\\s+", " ");
  }

  private Run run(String command) {
    return Run.smolt(
        Stream.<Object>concat(Stream.of(command.split(" +")), Stream.of("--out", out)).toArray());
  }
}
