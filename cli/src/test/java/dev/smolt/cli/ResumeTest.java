package dev.smolt.cli;

import static dev.smolt.cli.Sweeps.column;
import static dev.smolt.cli.Sweeps.sweep;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Signals and a full disk need real processes, and are tested by {@code .ci/resume}. */
class ResumeTest {
  private static final Path FORMAT_1 = Path.of("src/test/resources/sweep-format-1");

  @TempDir private static Path whole;
  @TempDir private Path out;

  /** The runs differ in their columns, and the first of them fail. */
  private static Run run(Path folder, String... more) {
    Stream<String> vary =
        Stream.of("--vary=spawning.last_age=-1,3,5", "--vary=ocean.eggs=900,7000", "--json");
    return sweep(folder, Stream.concat(vary, Stream.of(more)).toArray());
  }

  @BeforeAll
  static void runUnbroken() {
    run(whole, "--threads=1").text();
  }

  private void assertSameAsUnbroken() {
    assertThat(out.resolve("results.csv")).hasSameBinaryContentAs(whole.resolve("results.csv"));
  }

  @Test
  void tornAndDamagedRecordsAreSolvedAgainAndNoOthers() throws IOException {
    run(out, "--shard=1/1", "--threads=1").text();
    Path journal = out.resolve("journal/shard-1-of-1.log");
    String text = Files.readString(journal).replace("\"run\":3", "\"run\":4");
    Files.writeString(journal, text.substring(0, text.length() - 9));
    assertThat(run(out, "--threads=3").json().get("solved_now").asInt()).isEqualTo(2);
    assertSameAsUnbroken();
  }

  @Test
  void aLostShardIsNamedAndTheMergeEqualsOneMachine() {
    run(out, "--shard=3/3").text();
    run(out, "--shard=1/3").text();
    assertThat(run(out, "--merge").refusal()).contains("shard 2/3.");
    assertThat(run(out, "--slurm=3", "--dry-run").text()).contains("--array=2 ");
    run(out, "--shard=2/3").text();
    run(out, "--merge").text();
    assertSameAsUnbroken();
  }

  @Test
  void aJournalFromAnotherSweepDoesNotCount() throws IOException {
    run(out, "--set=growth.multiplier=2", "--shard=9/9").text();
    Files.copy(whole.resolve("journal/shard-1-of-1.log"), out.resolve("journal/shard-1-of-1.log"));
    assertThat(run(out, "--set=growth.multiplier=2", "--merge").refusal())
        .contains("from another sweep", "lacks 6 of 6");
  }

  @Test
  void aDifferentSweepIsRefusedWithTheDifference() {
    assertThat(run(whole, "--set=growth.multiplier=2").refusal())
        .contains("growth.multiplier is 1 there and 2 here");
    assertThat(run(whole, "--set=windows.first_maturity.opens=Oct 1").refusal())
        .contains("not set there");
    assertThat(run(whole, "--fixed-rules").refusal()).contains("fixed_rules");
    assertThat(run(whole, "--precision=float").refusal()).contains("precision");
    assertThat(
            sweep(whole, "--vary=spawning.last_age=-1,3,5", "--vary=ocean.eggs=900,7001").refusal())
        .contains("other values");
  }

  @Test
  void aFolderOfOtherFilesOrOfALaterFormatIsLeftAlone() throws IOException {
    Path mine = Files.writeString(out.resolve("results.csv"), "mine");
    assertThat(run(out).refusal()).contains("not a sweep's folder");
    assertThat(out.toFile().list()).containsExactly("results.csv");
    Files.writeString(out.resolve("sweep.json"), "{\"format\": 2}");
    assertThat(run(out).refusal()).contains("format 2");
    Files.writeString(out.resolve("sweep.json"), "");
    assertThat(run(out).refusal()).contains("damaged");
    assertThat(mine).hasContent("mine");
  }

  @Test
  void aFolderInUseIsRefused() throws IOException {
    try (FileChannel lock = FileChannel.open(whole.resolve(".lock"), StandardOpenOption.WRITE)) {
      lock.lock();
      assertThat(run(whole).refusal()).contains("in use");
      assertThat(run(whole, "--shard=1/2").refusal()).contains("in use");
    }
  }

  /** The fixture is a folder that version 1.0 left half done. It must never be made anew. */
  @Test
  void aFolderOfFormat1StillOpens() throws IOException {
    Files.createDirectory(out.resolve("journal"));
    for (String name : List.of("sweep.json", "journal/shard-1-of-2.log")) {
      Files.copy(FORMAT_1.resolve(name), out.resolve(name));
    }
    Run run =
        Run.smolt(
            "sweep",
            FORMAT_1.resolve("river.toml"),
            "--out",
            out,
            "--json",
            "--samples=2",
            "--vary=ocean.eggs=normal:7000:500",
            "--vary=spawning.survival=uniform:0.5:1.5");
    assertThat(run.json().get("solved_now").asInt()).isEqualTo(4);
    assertThat(column(out, "status")).contains("ok", "failed");
    // That version labelled this result otherwise, and its columns keep their places.
    assertThat(column(out, "mean_smolt_age").subList(0, 4)).doesNotContain("");
    assertThat(Files.readAllLines(out.resolve("results.csv")).get(0))
        .startsWith("run,ocean.eggs,spawning.survival,status,r0,life_history,")
        .endsWith(",reason");
    String journal = Files.readString(FORMAT_1.resolve("journal/shard-1-of-2.log"));
    List<String> r0 = column(out, "r0");
    assertThat(Stream.of(0, 2, 4, 6).map(r0::get).filter(value -> !value.isEmpty()))
        .isNotEmpty()
        .allMatch(value -> journal.contains("[" + value + ","));
  }

  /**
   * The same for a preset, which was linear at 2,048 points then. The values are that version's.
   */
  @Test
  void aPresetsSweepEndsOnTheGridThatItBeganOn() throws IOException {
    Files.createDirectory(out.resolve("journal"));
    for (String name : List.of("sweep.json", "journal/shard-1-of-2.log")) {
      Files.copy(Path.of(FORMAT_1 + "-preset", name), out.resolve(name));
    }
    String[] words = {
      "sweep",
      "scott-creek-2009",
      "--vary=growth.multiplier=0.9,1,1.1,1.2",
      "--out=" + out,
      "--json"
    };
    Run matched =
        Run.smolt(
            Stream.concat(Stream.of(words), Stream.of("--set=grid.scheme=matched")).toArray());
    assertThat(matched.err()).contains("grid.scheme is linear there and matched here");
    Run run = Run.smolt((Object[]) words);
    assertThat(run.json().get("solved_now").asInt()).isEqualTo(2);
    assertThat(run.err())
        .contains("began on the linear scheme", "cohort_r0 is empty for the 2 runs");
    assertThat(column(out, "cohort_r0"))
        .containsExactly("", "1.0676951515225224", "", "1.067695219476037");
    assertThat(column(out, "r0"))
        .containsExactly(
            "0.5467054125300095", "1.0676951515225224", "1.0676952194760398", "1.067695219476037");
    assertThat(out.resolve("scenario.toml")).content().contains("linear", "points = 2048");
  }
}
