package dev.smolt.report.internal.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.smolt.data.internal.text.AtomicFile;
import dev.smolt.data.internal.text.BadInputException;
import dev.smolt.report.internal.figure.Plot;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ResultsTest {
  private static final String MARKUP = "</title><script>document.title='ran'</script> & <b>Río</b>";

  @TempDir Path folder;
  private final StringWriter text = new StringWriter();
  private final PrintWriter out = new PrintWriter(text);

  @Test
  void tablesAlignAndNothingLazyRuns() {
    Results results =
        new Results("Creek\u001b")
            .finding("Most smolt.")
            .table(new TextTable("", "Choice", "R0").row("smolt", 1.23456).row("wait", 1200))
            .figure(
                "map",
                "",
                () -> {
                  throw new AssertionError("drawn");
                });
    Terminal.print(results, out);
    assertThat(text.toString().lines())
        .containsExactly(
            "Creek ",
            "",
            "Most smolt.",
            "",
            "  Choice     R0",
            "  smolt   1.235",
            "  wait     1200");
  }

  @Test
  void jsonKeepsEveryBitAndHoldsNoNan() throws IOException {
    Results results = new Results("Creek").warning("Coarse grid.");
    results.json().put("r0", 0.1 + 0.2).putArray("list").add(Double.NaN).add(1 / 0.0).add(7L);
    Json.print(results, out);
    JsonNode read = new ObjectMapper().readTree(text.toString());
    assertThat(read.get("r0").doubleValue()).isEqualTo(0.1 + 0.2);
    assertThat(read.get("list")).hasToString("[null,null,7]");
    assertThat(read.at("/warnings/0").asText()).isEqualTo("Coarse grid.");
  }

  @Test
  void theFolderHoldsEveryFileUnderASafeName() throws IOException {
    Path report = ResultsFolder.write(everything(), folder.resolve("a/b"), out);
    assertThat(report.getParent().toFile().list())
        .containsExactlyInAnyOrder(
            "report.html",
            "fish.csv",
            "scenario.toml",
            "map.svg",
            "map.png",
            "map-2.svg",
            "map-2.png");
    assertThat(report.resolveSibling("fish.csv")).hasContent("id,mm\n'=A1,1.5");
    assertThat(Files.readString(report)).doesNotContain("://", "<script");
  }

  @Test
  void aBrowserShowsMarkupAsText() throws Exception {
    String page =
        Chromium.load(ResultsFolder.write(everything(), folder.resolve("out"), out), folder);
    String escaped = MARKUP.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
    assertThat(page)
        .contains(
            "<title>" + escaped + "</title>",
            "<h1>" + escaped + "</h1>",
            "\">" + escaped + "</td>");
    assertThat(page.replaceAll("alt=\"[^\"]*\"", "")).doesNotContain("<script", "<b>Río");
    assertThat(page.indexOf("id=\"findings\"")).isPositive().isLessThan(page.indexOf("<table"));
  }

  @Test
  void aFileIsNotAFolder() throws IOException {
    Path file = Files.createFile(folder.resolve("notes"));
    assertThatThrownBy(() -> AtomicFile.checkFolder(file.resolve("out")))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("notes is a file");
  }

  @Test
  void aFullDiskLeavesTheOldFileAndNoDraft() {
    Path file = folder.resolve("results.csv");
    AtomicFile.writeString(file, "old");
    AtomicFile.Text failing =
        writer -> {
          writer.write("new".repeat(100_000));
          throw new IOException("No space left on device");
        };
    assertThatThrownBy(() -> AtomicFile.writeText(file, failing))
        .hasMessageContainingAll("results.csv", "the disk is full");
    assertThat(file).hasContent("old");
    assertThat(folder.toFile().list()).containsExactly("results.csv");
  }

  private static Results everything() {
    return new Results(MARKUP)
        .finding(MARKUP)
        .warning(MARKUP)
        .notice(MARKUP)
        .detail(MARKUP, MARKUP)
        .table(new TextTable(MARKUP, MARKUP).row(MARKUP))
        .csv("fish.csv", List.of("id", "mm"), rows -> rows.add("=A1", 1.5))
        .file("scenario.toml", () -> "")
        .figure("map", MARKUP + "\">", () -> new Plot(MARKUP, "y"))
        .figure("../Map", "Another.", () -> new Plot("x", "y"));
  }
}
