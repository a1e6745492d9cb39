package dev.smolt.cli;

import static dev.smolt.cli.Run.smolt;
import static org.assertj.core.api.Assertions.assertThat;

import dev.smolt.report.internal.figure.Axis;
import dev.smolt.report.internal.figure.Bars;
import dev.smolt.report.internal.figure.Colour;
import dev.smolt.report.internal.figure.Drawing;
import dev.smolt.report.internal.figure.Figure;
import dev.smolt.report.internal.figure.Plot;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a journal would refuse in the figures and tables of solve, simulate and compare. */
class JournalReadyTest {
  private static final String RAW_KEY = "(?s).*(_|[a-z]\\.[a-z]).*";

  @TempDir Path out;

  @ParameterizedTest
  @CsvSource({
    "scott-creek-2009, growth.multiplier=0.8, true",
    "scott-creek-2009-field-growth, growth.multiplier=1.2, true",
    "coastal-2008, temperature.offset_c=1, true",
    "central-valley-2008, temperature.offset_c=1, true",
    "lagoon-illustration, lagoon.moving_survival=0.5, true",
    "johnson-creek, growth.multiplier=0.9, true",
    "west-brook, temperature.offset_c=1, true",
    "teaching-model, growth.multiplier=0.8, false",
    "coho-2006, growth.mean_k=0.06, false",
    "atlantic-salmon-switches, switches.emigration_mm=120, false"
  })
  void everyPresetIsFitToPrint(String preset, String change, boolean hasGrid) throws Exception {
    List<String> scenario = hasGrid ? List.of(preset, "--set=grid.points=128") : List.of(preset);
    check("solve", scenario);
    check("simulate", scenario, "--fish=2000");
    check("compare", scenario, "--change=" + change);
  }

  @Test
  void soAreVariedFishAndIntervalsWithTheirLinesAtReplacement() throws Exception {
    List<String> varied =
        List.of(
            "scott-creek-2009",
            "--set=grid.points=96",
            "--set=variation.growth_cv=0.3",
            "--set=variation.growth_classes=5",
            "--uncertain=survival.exponent=normal:1:0.1",
            "--draws=6");
    check("solve", varied, "--check-grid");
    check("compare", varied, "--change=growth.multiplier=0.9");
    check(
        "simulate",
        List.of(
            "coastal-2008",
            "--set=grid.points=96",
            "--set=variation.genotypes.q_cv=0.05",
            "--set=variation.genotypes.classes=3",
            "--fish=100"));

    for (String figure : List.of("solve/intervals", "compare/comparison", "simulate/genotypes")) {
      assertThat(SvgWords.read(out.resolve(figure + ".svg")).texts()).as(figure).contains("R0 = 1");
    }
  }

  @Test
  void fishThatAllLeaveAtOneAgeGetNoBarOfAll() throws Exception {
    List<String> alike = List.of("coastal-2008", "--set=grid.points=256");
    check("simulate", alike, "--fish=100");
    check("compare", alike, "--change=ocean.eggs=300");
    check("solve", alike, "--set=variation.emergence_sd_mm=0.3");

    assertThat(out.resolve("simulate/smolts.svg")).doesNotExist();
    assertThat(SvgWords.read(out.resolve("compare/comparison.svg")).texts()).doesNotContain("100%");
    assertThat(out.resolve("compare/report.html"))
        .content()
        .contains("does not change: to sea at age 2");
    assertThat(SvgWords.read(out.resolve("solve/smolts.svg")).texts())
        .contains("At age 2")
        .doesNotContain("Returning adults");
  }

  @Test
  void crowdedAndLongLabelsStayWholeAndApart() throws Exception {
    String wordy = "Share of the fry alive on the first of November (log scale)";
    double[] far = {1_000_000, 1_000_900};
    Plot crowded = new Plot(wordy, wordy).line("Drawn", far, far, Colour.BLUE.solid());
    crowded.line("Not drawn", far, new double[] {Double.NaN, Double.NaN}, Colour.GREEN.solid());
    List.of("one", "two", "three").forEach(name -> crowded.label(name, far[1], far[1]));
    Bars bars = new Bars("", List.of(wordy, "Short"), Axis.of("R0")).horizontal().replacement();
    bars.series("", new double[] {0.2, 0.4}, Colour.GREY);

    assertThat(drawn(Figure.row(crowded, crowded, crowded)))
        .contains("one", "two", "three", "Drawn")
        .doesNotContain("Not drawn");
    assertThat(String.join(" ", drawn(bars))).contains(wordy, "R0 = 1");
  }

  private List<String> drawn(Figure figure) throws Exception {
    return legible(Files.writeString(out.resolve("figure.svg"), new Drawing(figure).svg()));
  }

  private void check(String command, List<String> scenario, String... more) throws Exception {
    Path folder = out.resolve(command);
    List<Object> words = new ArrayList<>(List.of(command, "--dpi=72", "--out", folder));
    words.addAll(1, scenario);
    words.addAll(List.of(more));
    String terminal = smolt(words.toArray()).text();
    String page = Files.readString(folder.resolve("report.html"));

    assertThat(all("<th[^>]*>([^<]*)</th>", page))
        .isNotEmpty()
        .noneMatch(th -> th.matches(RAW_KEY));
    List<String> captions = all("(?s)<figcaption>(.*?)</figcaption>", page);
    assertThat(captions)
        .isNotEmpty()
        .noneMatch(caption -> caption.replaceAll("<[^>]*>|\\S+\\.(svg|png)", "").contains("_"));
    assertThat(terminal).doesNotContain("first_maturity", "NaN");
    for (String name : all("([\\w-]+\\.csv)", terminal + " " + captions)) {
      assertThat(folder.resolve(name)).exists();
    }
    try (Stream<Path> files = Files.list(folder)) {
      for (Path svg : files.filter(file -> file.toString().endsWith(".svg")).toList()) {
        assertThat(legible(svg)).as("%s", svg).noneMatch(text -> text.matches(RAW_KEY));
      }
    }
  }

  private static List<String> legible(Path svg) throws Exception {
    SvgWords words = SvgWords.read(svg);
    assertThat(words.overprinted()).as("overprinted in %s", svg).isEmpty();
    assertThat(words.cutOff()).as("cut off in %s", svg).isEmpty();
    assertThat(words.texts()).as("%s", svg).noneMatch(text -> text.endsWith("…"));
    return words.texts();
  }

  private static List<String> all(String regex, String text) {
    return Pattern.compile(regex).matcher(text).results().map(match -> match.group(1)).toList();
  }
}
