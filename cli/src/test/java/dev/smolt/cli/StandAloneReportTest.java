package dev.smolt.cli;

import static dev.smolt.cli.Run.creek;
import static dev.smolt.cli.Run.smolt;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.smolt.report.internal.output.Chromium;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What someone gets who is handed report.html and nothing else. */
class StandAloneReportTest {
  private static final String DATA = "../examples/data/";

  @TempDir Path folder;

  @Test
  void theAnswerComesFirstThenItsBasisAndThePageAloneRepeatsTheRun() throws IOException {
    Path out = folder.resolve("my <run>");
    JsonNode first =
        smolt(
                "compare",
                "coastal-2008",
                "--set",
                "grid.points=128",
                "--change",
                "temperature.offset_c=2",
                "--json",
                "--out",
                out)
            .json();
    String page = Files.readString(out.resolve("report.html"));
    assertThat(page)
        .containsSubsequence(
            "<p id=\"answer\">",
            "What it rests on",
            "counts females only",
            "R0 is the number of daughters",
            "Temperature acts on growth alone",
            "Every value is taken as exact",
            ">Assumed<",
            "mean temperature: 12 °C",
            ">Published<",
            "<figure",
            "smolt compare coastal-2008 --set grid.points=128 --change temperature.offset_c=2",
            "my &lt;run&gt;&quot;");

    List<String> listings = listings(page);
    Path before = Files.writeString(folder.resolve("a.toml"), listings.get(1));
    Path after = Files.writeString(folder.resolve("b.toml"), listings.get(2));
    JsonNode again = smolt("compare", before, after, "--json").json();
    for (String key : List.of("r0_baseline", "r0_fixed_rules", "answer", "standing", "rests_on")) {
      assertThat(again.get(key)).isNotNull().isEqualTo(first.get(key));
    }
  }

  @Test
  void fitsAndCalibrationsMarkWhatTheyGive() throws IOException {
    smolt(
            "fit",
            "survival",
            DATA + "smolt-bins.csv",
            "--released=released",
            "--out",
            folder.resolve("ocean"))
        .text();
    smolt(
            "fit",
            "growth",
            DATA + "ages.csv",
            "--model=von-bertalanffy",
            "--out",
            folder.resolve("growth"))
        .text();
    Path river =
        Files.writeString(
            folder.resolve("river.toml"),
            """
            base = "scott-creek-2009"
            include = ["ocean/ocean.toml", "growth/growth.toml"]
            grid.points = 128
            ocean.eggs = 5000
            """);
    Path found = folder.resolve("found");
    smolt("calibrate", river, "--vary=emergence.egg_survival=1e-6:1", "--out", found).text();
    assertThat(standings(smolt("solve", found.resolve("scenario.toml"), "--json").json()))
        .containsEntry("ocean.survival.slope", "fitted")
        .containsEntry("ocean.survival.cap", "assumed")
        .containsEntry("growth.a", "fitted")
        .containsEntry("growth.b", "assumed")
        .containsEntry("ocean.eggs", "user")
        .containsEntry("ocean.date", "published")
        .containsEntry("emergence.egg_survival", "assumed")
        .containsEntry("variation.growth_cv", "default");
    assertThat(found.resolve("scenario.toml")).content().contains("Set by smolt calibrate");
  }

  @Test
  void theTomlOfTwoFitsCanBePastedIntoOneFile() throws IOException {
    String rates =
        smolt("fit", "rates", DATA + "captures.csv", "--json").json().get("toml").asText();
    String ocean =
        smolt("fit", "survival", DATA + "smolt-bins.csv", "--released=released", "--json")
            .json()
            .get("toml")
            .asText();
    Path river =
        Files.writeString(
            folder.resolve("river.toml"), "base = 'scott-creek-2009'\n" + rates + ocean);
    assertThat(standings(smolt("solve", river, "--set=grid.points=128", "--json").json()))
        .containsEntry("growth.seasons.summer.rate", "fitted")
        .containsEntry("growth.seasons.summer.from", "assumed")
        .containsEntry("ocean.survival.intercept", "fitted");
  }

  @Test
  void anAnswerWhoseSignIsInDoubtSaysSoFirstAndThePageSaysWhatWasDrawn() throws IOException {
    // Warmth speeds growth only if the fish feed best in warmer water than they have.
    JsonNode json =
        smolt(
                "compare",
                "coastal-2008",
                "--set=grid.points=128",
                "--change=temperature.offset_c=2",
                "--uncertain=growth.phi.shift_c=uniform:-8:2",
                "--draws=40",
                "--json",
                "--out",
                folder)
            .json();
    assertThat(json.at("/uncertainty/fixed_rules/r0/chance_of_loss").asDouble())
        .isBetween(0.1, 0.9);
    assertThat(json.get("answer").asText())
        .startsWith("The change may raise or lower R0")
        .contains("95% interval");
    assertThat(folder.resolve("report.html"))
        .content()
        .contains("40 draws (seed 1) of: shift of the feeding curve", "The fish do not vary")
        .doesNotContain("taken as exact");
  }

  @Test
  void aPresetsWordsAreNotClaimedForOtherValues() throws IOException {
    String coarse = "--set=grid.points=64";
    assertThat(smolt("solve", "johnson-creek", coarse, "--json").text())
        .doesNotContain("may not hold", "not the preset's");
    Path copy =
        Files.writeString(
            folder.resolve("copy.toml"),
            smolt("presets", "johnson-creek").text().replace("0.3615", "0.5"));
    for (Run run :
        List.of(
            smolt("solve", copy, coarse, "--json"),
            smolt("solve", "johnson-creek", coarse, "--set=growth.b=0", "--json"))) {
      assertThat(run.json().get("rests_on").toString())
          .contains("may not hold here", "not the preset's");
    }
    Files.writeString(
        copy, "base = 'johnson-creek'\ntitle = 'Mine'\nnote = 'My words.'\nocean.eggs = 4000");
    assertThat(smolt("solve", copy, coarse, "--json").json().at("/rests_on/0").asText())
        .isEqualTo("My words.");
  }

  @Test
  void aValueOutsideItsOwnIntervalIsPointedOutInTheAnswer() {
    assertThat(
            creek("solve", "", "--draws=10", "--uncertain=ocean.eggs=normal:3000:100", "--json")
                .json()
                .get("answer")
                .asText())
        .contains("outside its interval");
  }

  @Test
  void eachModelSaysWhomItCounts() {
    assertThat(smolt("solve", "teaching-model").text())
        .contains("counts females only")
        .doesNotContain("dwindles");
    assertThat(smolt("solve", "coho-2006").text())
        .contains("each sex")
        .doesNotContain("females only");
    assertThat(smolt("simulate", "atlantic-salmon-switches", "--fish=100").text())
        .contains("both sexes")
        .doesNotContain("females only");
  }

  @Test
  void heatIsSaidToKillNoFishOnlyWhereItKillsNone() {
    String heat = "survival.by_temperature={t90_c=24, t10_c=28}";
    for (String option : List.of("--set", "--change")) {
      assertThat(smolt("compare", "coastal-2008", "--set=grid.points=128", option, heat).text())
          .doesNotContain("growth alone");
    }
  }

  @Test
  void figuresTakeTheWidthAndResolutionAsked() throws IOException {
    creek("solve", "", "--out", folder, "--figure-width=127", "--dpi=100").text();
    List<Path> pngs;
    try (var files = Files.list(folder)) {
      pngs = files.filter(file -> file.toString().endsWith(".png")).toList();
    }
    assertThat(pngs).isNotEmpty();
    for (Path png : pngs) {
      // 127 mm is 5 inches, and 100 dots an inch are 3,937 a metre.
      assertThat(ImageIO.read(png.toFile()).getWidth()).isEqualTo(500);
      byte[] bytes = Files.readAllBytes(png);
      int chunk = new String(bytes, StandardCharsets.ISO_8859_1).indexOf("pHYs");
      assertThat(ByteBuffer.wrap(bytes).getInt(chunk + 4)).isEqualTo(3937);
      assertThat(Path.of(png.toString().replace(".png", ".svg")))
          .content()
          .contains("width=\"127.00mm\"");
    }
  }

  @Test
  void aSizeThatCannotBeMeantIsRefusedBeforeAnythingIsWritten() {
    Path out = folder.resolve("out");
    assertThat(creek("solve", "", "--out", out, "--figure-width=3.5").refusal()).contains("in mm");
    assertThat(creek("sweep", "", "--vary=ocean.eggs=1,2", "--out", out, "--dpi=0").refusal())
        .contains("from 72 to 1200");
    assertThat(creek("solve", "", "--dpi=600").refusal()).contains("add --out");
    assertThat(out).doesNotExist();
  }

  @Test
  void nothingIsCutOffOnAPhoneATabletOrALaptop() throws Exception {
    List<Run> runs =
        List.of(
            creek(
                "simulate", "variation.growth_cv=0.2", "--fish=500", "--out", folder.resolve("0")),
            creek(
                "compare",
                "",
                "--change=ocean.eggs=5000",
                "--uncertain=growth.multiplier=normal:1:0.05",
                "--draws=40",
                "--out",
                folder.resolve("1")),
            creek(
                "sweep",
                "",
                "--vary=growth.multiplier=0.8,1",
                "--vary=survival.periods.maturity_window.survival=0.5,0.7",
                "--fixed-rules",
                "--out",
                folder.resolve("2")),
            creek(
                "project",
                "population.fry_capacity=1e5",
                "--years=10",
                "--runs=20",
                "--out",
                folder.resolve("3")),
            smolt("fit", "growth", DATA + "ages.csv", "--out", folder.resolve("4")),
            smolt("replicate", "teaching", "--out", folder.resolve("5")),
            smolt(
                "simulate",
                "atlantic-salmon-switches",
                "--fish=500",
                "--out",
                folder.resolve("6")));
    List<Path> pages = new ArrayList<>();
    for (Run run : runs) {
      run.text();
      pages.add(folder.resolve(pages.size() + "/report.html"));
    }
    assertThat(Chromium.cutOff(pages, List.of(340, 600, 800, 1100), folder)).isEmpty();
  }

  private static Map<String, String> standings(JsonNode json) {
    Map<String, String> byKey = new HashMap<>();
    json.get("standing")
        .forEach(one -> byKey.put(one.get("key").asText(), one.get("standing").asText()));
    return byKey;
  }

  private static List<String> listings(String page) {
    return Pattern.compile("(?s)<pre>(.*?)</pre>")
        .matcher(page)
        .results()
        .map(found -> found.group(1).replace("&quot;", "\""))
        .toList();
  }
}
