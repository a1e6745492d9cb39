package dev.smolt.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The reports of sweeps, fits and projections can be read by someone who knows no key. */
class StudyReportsTest {
  private static final String CREEK = "scott-creek-2009 --set grid.points=48 ";
  private static final String COAST = "coastal-2008 --set grid.points=48 ";
  private static final String JOHNSON = "johnson-creek --set grid.points=48 ";
  private static final String DATA = "../examples/data/";
  private static final Pattern IDENTIFIER =
      Pattern.compile("_|[a-z]{2}\\.[a-z]|case\\d|\\br0\\b|von-b");

  private static final Pattern FILE = Pattern.compile("[\\w-]+\\.(csv|svg|png|toml)");

  @TempDir Path out;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "sweep "
            + CREEK
            + "--vary growth.multiplier=0.7,1.2 --vary ocean.eggs=2000,8000 --fixed-rules",
        "sweep " + CREEK + "--table " + DATA + "rivers.csv",
        "sweep "
            + COAST
            + "--samples 4 --vary temperature.offset_c=normal:0:1 --vary ocean.eggs=uniform:300:400",
        "sweep " + COAST + "--vary ocean.eggs=300,900 --years 4 --runs 5",
        "sweep coho-2006 --vary growth.mean_k=0.06,0.08",
        "sensitivity " + COAST,
        "calibrate " + CREEK + "--vary emergence.egg_survival=0.001:0.05",
        "project " + COAST + "--years 4 --runs 5 --uncertain ocean.eggs=uniform:300:400 --draws 2",
        "check " + JOHNSON + "--smolts " + DATA + "creek/trap.csv",
        "fit river "
            + JOHNSON
            + "--smolts "
            + DATA
            + "creek/trap.csv --draws 100 --free variation.threshold_sd_mm=uniform:1:40",
        "fit growth " + DATA + "ages.csv --group sex --draws 20",
        "fit outmigration " + DATA + "annuli.csv --annuli inc",
        "fit survival " + DATA + "smolt-bins.csv --released released",
        "fit rates " + DATA + "captures.csv",
        "fit food " + DATA + "captures.csv --temperature-file " + DATA + "logger.csv --draws 40",
        "temperature " + DATA + "logger.csv",
        "replicate teaching"
      })
  void answersHeadersCaptionsAndFiguresAreInWords(String command) throws IOException {
    JsonNode json = run(command);
    String page = Files.readString(out.resolve("report.html"));
    List<String> words = new ArrayList<>(texts(page, "th|figcaption"));
    words.add(json.get("answer").asText());
    for (String figure : figures()) {
      words.addAll(labels(figure));
    }

    assertThat(json.get("rests_on").size()).isGreaterThan(1);
    assertThat(words)
        .hasSizeGreaterThan(3)
        .filteredOn(text -> IDENTIFIER.matcher(FILE.matcher(text).replaceAll("")).find())
        .isEmpty();
    assertThat(FILE.matcher(String.join(" ", texts(page, "figcaption"))).results())
        .map(MatchResult::group)
        .allMatch(name -> command.contains(name) || Files.exists(out.resolve(name)));
  }

  @Test
  void aGridSaysWhereR0ReachesOneAndGivesNoShareOfItsRuns() {
    JsonNode json = run("sweep " + COAST + "--vary ocean.eggs=2000,100,200,1000");

    assertThat(json.get("answer").asText())
        .contains("only where the fecundity of a sea-run female is 1000 to 2000 eggs.");
    assertThat(json.get("findings").toString()).doesNotContain("%", "chance");
    assertThat(json.get("rests_on").toString()).contains("(ocean.eggs)", "no probability");
    assertThat(json.at("/chances/r0_at_least_1").asDouble()).isEqualTo(0.5);
  }

  @Test
  void aRegionThatIsNoRectangleIsCounted() {
    JsonNode json =
        run("sweep " + COAST + "--vary ocean.eggs=10,500,2000 --vary emergence.egg_survival=0.4,1");

    assertThat(json.get("answer").asText()).endsWith("in 3 of the 6 runs (see the heat maps).");
  }

  @Test
  void whereR0ReachesOneAtEveryLevelTheExceptionIsNamed() {
    JsonNode json =
        run("sweep " + COAST + "--vary ocean.eggs=500,2000 --vary emergence.egg_survival=0.4,1");

    assertThat(json.get("answer").asText())
        .endsWith(
            "except where the fecundity of a sea-run female is 500 eggs and the egg survival is 0.4.");
  }

  @Test
  void r0HasItsLineEvenAlongNamedLevels() throws IOException {
    run("sweep " + COAST + "--vary ocean.eggs=100,2000 --vary emergence.date=05-01,06-01");

    assertThat(labels("heat-maps.svg")).contains("R0 = 1");
    assertThat(labels("curves-emergence-date.svg")).contains("R0 = 1", "Emergence date");
  }

  @Test
  void aSeasonOfDatesLiesOnAnAxisOfMonths() throws IOException {
    JsonNode json =
        run("sweep " + COAST + "--set ocean.eggs=100 --vary emergence.date=04-01:07-01:3");

    assertThat(json.get("rests_on").toString()).contains("3 values from Apr 1 to Jul 1");
    assertThat(json.get("answer").asText()).contains("always under 1");
    assertThat(labels("curves-emergence-date.svg")).anyMatch(text -> text.startsWith("Jun"));
  }

  @Test
  void whatNeverChangesIsNotDrawn() throws IOException {
    run("sweep " + COAST + "--samples 4 --vary ocean.eggs=uniform:300:400");

    assertThat(labels("distributions.svg")).contains("R0").noneMatch(t -> t.contains("Share"));
  }

  @Test
  void thresholdsThatWouldHideEachOtherShareALine() throws IOException {
    run("sweep teaching-model --vary ocean.l50_mm=110,120");

    assertThat(labels("curves-ocean-l50_mm.svg")).contains("Smolt, ages 1, 2, 3");
  }

  @Test
  void aRiverWithoutSeaRunFishDrawsItsResidents() throws IOException {
    run("project scott-creek-2009-field-growth --set grid.points=48 --years 3 --runs 2");

    assertThat(labels("adults.svg")).contains("Resident females that spawn");
    assertThat(labels("life-histories.svg")).noneMatch(text -> text.contains("smolt"));
  }

  @Test
  void oneAgeMakesNoBarChart(@TempDir Path in) throws IOException {
    Path file = Files.writeString(in.resolve("a.csv"), "inc1,inc2,inc3\n60,62,130\n50,55,120\n");

    assertThat(run("fit outmigration --annuli inc", file).get("answer").asText())
        .contains("age of leaving is 2, in 100%");
    assertThat(figures()).isEmpty();
  }

  @Test
  void aFitSaysWhatItLeftOutAndNamesItsCurves() throws IOException {
    JsonNode json = run("fit growth " + DATA + "ages.csv --where sex=F");

    assertThat(json.get("rests_on").toString())
        .contains(json.get("n") + " fish aged", "from ages.csv", "rows failing --where sex=F");
    assertThat(labels("growth-curves.svg")).contains("Gompertz");
    assertThat(json.get("models").has("case2")).isTrue();
  }

  @Test
  void tooFewFishAreNotCalledAGoodFit(@TempDir Path in) throws IOException {
    Path file = Files.writeString(in.resolve("few.csv"), "age\n3\n3\n3\n");

    assertThat(run("check " + JOHNSON + "--smolts", file).get("answer").asText())
        .isEqualTo("There are too few fish to judge the smolt ages in few.csv.");
  }

  private JsonNode run(String command, Object... more) {
    Stream<Object> words = Stream.concat(Stream.of(command.split(" +")), Stream.of(more));
    return Run.smolt(Stream.concat(words, Stream.of("--json", "--out", out)).toArray()).json();
  }

  private List<String> figures() throws IOException {
    try (Stream<Path> files = Files.list(out)) {
      return files.map(f -> f.getFileName().toString()).filter(f -> f.endsWith(".svg")).toList();
    }
  }

  private List<String> labels(String figure) throws IOException {
    return texts(Files.readString(out.resolve(figure)), "text");
  }

  private static List<String> texts(String markup, String tags) {
    return Pattern.compile("(?s)<(" + tags + ")\\b[^>]*>(.*?)</\\1")
        .matcher(markup)
        .results()
        .map(match -> match.group(2).replaceAll("(?s)<a .*?</a>|<[^>]*>", ""))
        .toList();
  }
}
