package dev.smolt.cli.internal.command;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.smolt.cli.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a new user is likely to type gets the result, or the way to it. */
class WrongGuessesTest {
  private static Run smolt(String line) {
    return Run.smolt((Object[]) line.replace("RIVER", "scott-creek-2009").split(" "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          slove RIVER                                    | no command is called slove; did you mean solve?
          RIVER                                          | use one of: solve, simulate
          --json solve RIVER                             | --json must come after the name of a command
          fit                                            | use one of: growth, outmigration
          fit grwth fish.csv                             | did you mean growth?
          solve                                          | SCENARIO is needed. A preset's name
          solve RIVER --outt x                           | solve has no option --outt; did you mean --out?
          solve RIVER --points=512                       | use --set grid.points=N
          solve RIVER ocean.eggs=9                       | as in --set ocean.eggs=9
          solve RIVER --set ocean.eggs 9                 | join a key to its value with =
          solve RIVER --set                              | --set KEY=VALUE is needed
          solve RIVER --backend gpu                      | for a GPU, use opencl
          solve RIVER --precision single                 | --precision is single; use one of: double, float
          solve RIVER --where sex=F                      | name it with --fish-file
          solve RIVER --set temperature.offset_c=2       | growth.kind is seasonal, which does not use it
          solve coastal-2008 --set growth.seasons.a.rate=0 | growth.kind is bioenergetic, which does not use it
          simulate RIVER --fish 100,000                  | --fish is 100,000; it must be a whole number
          simulate RIVER --fish 1e999999999              | it must be a whole number
          simulate RIVER --fish 2.5                      | it must be a whole number
          sensitivity RIVER --step 1%                    | --step is 1%; it must be a number
          compare RIVER ocean.eggs=9                     | put --change before it
          compare --change ocean.eggs=9 RIVER            | SCENARIO is needed, before --change
          sweep RIVER --vary ocean.eggs=1,2              | --out DIR is needed
          """)
  void pointsTheWay(String line, String message) {
    assertThat(smolt(line).refusal()).contains(message);
  }

  @Test
  void takesHelpAsACommand() {
    assertThat(smolt("help fit rates").text()).contains("Usage: smolt fit rates");
    assertThat(smolt("help").text()).isEqualTo(smolt("--help").text());
  }

  @Test
  void takesWholeNumbersAsRPrintsThem() {
    assertThat(smolt("simulate teaching-model --fish 1e+03 --json").json().get("fish").asInt())
        .isEqualTo(1000);
  }

  @Test
  void warnsOfComparingARiverWithItself() {
    String compare = "compare teaching-model --json ";
    assertThat(smolt(compare + "--set ocean.eggs=900").json().get("warnings").toString())
        .contains("The two rivers are the same");
    JsonNode changed = smolt(compare + "--change ocean.eggs=900").json();
    assertThat(changed.get("warnings")).isEmpty();
    assertThat(changed.get("changed_keys")).map(JsonNode::asText).containsExactly("ocean.eggs");
    assertThat(changed.at("/findings/1").asText()).contains("(ocean.eggs) from 1000 to 900");
  }

  @Test
  void dropsTheTemperatureWithTheGrowthThatUsedIt(@TempDir Path folder) throws IOException {
    Path river =
        Files.writeString(
            folder.resolve("river.toml"),
            """
            base = "coastal-2008"
            grid.points = 64
            [growth]
            kind = "seasonal"
            first_year_mm_per_day = 0.3
            seasons.all = { from = "Jan 1", rate = 0.002 }
            """);
    assertThat(Run.smolt("solve", river, "--json").json().get("r0").asDouble()).isPositive();
  }

  @Test
  void anUnknownPaperIsRefusedWithTheNearestName() {
    assertThat(Run.smolt("replicate", "satterthwait-2009").refusal())
        .contains("satterthwaite-2009");
  }
}
