package dev.smolt.report.internal.replicate;

import com.fasterxml.jackson.databind.node.ArrayNode;
import dev.smolt.data.internal.text.Numbers;
import dev.smolt.report.internal.output.Results;
import dev.smolt.report.internal.output.TextTable;
import dev.smolt.studies.replicate.Claim;
import dev.smolt.studies.replicate.Replication;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The papers' claims as results. */
public final class ClaimResults {

  private static final List<String> KEYS =
      List.of("paper", "preset", "claim", "published", "computed", "criterion", "agrees");

  private static final List<String> COLUMNS =
      List.of("Agrees", "Claim", "Published", "Computed", "Criterion");

  private ClaimResults() {}

  /** The results for some papers. */
  public static Results of(List<Replication> papers) {
    Results results = new Results("Published results beside Smolt's");
    List<Claim> all = new ArrayList<>();
    StringBuilder page = new StringBuilder("\n" + Replication.RULE_OF_DIRECTIONS + "\n");
    for (Replication paper : papers) {
      add(paper, paper.claims(), results);
      all.addAll(paper.claims());
      page.append(markdown(paper, paper.claims()));
    }
    open(all, results);
    ArrayNode list = results.json().putArray("claims");
    for (Claim c : all) {
      list.addObject()
          .put("paper", c.paper())
          .put("preset", c.preset())
          .put("claim", c.claim())
          .put("published", c.published())
          .put("computed", c.computed())
          .put("criterion", c.criterion())
          .put("agrees", c.agrees());
    }
    return results
        .file("claims.md", page::toString)
        .csv("claims.csv", KEYS, rows -> all.forEach(claim -> row(claim, rows)));
  }

  private static void open(List<Claim> all, Results results) {
    long agreeing = all.stream().filter(Claim::agrees).count();
    results
        .answer(
            "Smolt agrees with the published result in %d of %s, and disagrees in %d. The count differs by paper and preset, as below, and each disagreement is marked NO."
                .formatted(
                    agreeing, Numbers.count(all.size(), "comparison"), all.size() - agreeing))
        .basis(
            "Each result is computed anew from a preset, which has the paper's values where it gives them and assumed ones where it does not; `smolt presets NAME` shows which. No value was tuned to make a claim agree.")
        .basis(
            "The papers state most results in words, so each criterion is Smolt's reading of them, and the comparisons are neither independent nor of equal weight.")
        .basis(Replication.RULE_OF_DIRECTIONS)
        .basis(
            "Agreement shows that Smolt computes a paper's model, and not that the model is true of any river.");
    if (all.stream().anyMatch(claim -> (claim.claim() + claim.criterion()).contains("R0"))) {
      results.basis(
          "R0 is the number of daughters, counted as fry, that one fry can expect: at 1, a population just replaces itself.");
    }
  }

  private static void add(Replication paper, List<Claim> claims, Results results) {
    results.finding(summary(paper, claims));
    byPreset(claims)
        .forEach(
            (preset, own) -> {
              TextTable table =
                  new TextTable(paper.citation() + ", beside the preset " + preset, COLUMNS);
              own.forEach(claim -> table.row(cells(claim).toArray()));
              results.table(table);
            });
  }

  private static String markdown(Replication paper, List<Claim> claims) {
    StringBuilder text =
        new StringBuilder("\n## " + paper.name() + "\n\n" + summary(paper, claims) + "\n");
    byPreset(claims)
        .forEach(
            (preset, own) -> {
              text.append("\n### With `")
                  .append(preset)
                  .append("`\n\n")
                  .append(line(COLUMNS))
                  .append("|---".repeat(COLUMNS.size()))
                  .append("|\n");
              own.forEach(claim -> text.append(line(cells(claim))));
            });
    return text.toString();
  }

  private static String line(List<String> cells) {
    return cells.stream()
        .map(cell -> cell.replace("|", "\\|"))
        .collect(Collectors.joining(" | ", "| ", " |\n"));
  }

  private static List<String> cells(Claim c) {
    return List.of(
        c.agrees() ? "yes" : "NO", c.claim(), c.published(), c.computed(), c.criterion());
  }

  private static String summary(Replication paper, List<Claim> claims) {
    List<String> scores = new ArrayList<>();
    byPreset(claims)
        .forEach(
            (preset, own) ->
                scores.add(
                    own.stream().filter(Claim::agrees).count()
                        + " of "
                        + own.size()
                        + " agree with "
                        + preset));
    return (paper.citation() + ": " + String.join("; ", scores) + ". " + paper.remark()).strip();
  }

  private static Map<String, List<Claim>> byPreset(List<Claim> claims) {
    return claims.stream()
        .collect(Collectors.groupingBy(Claim::preset, LinkedHashMap::new, Collectors.toList()));
  }

  private static void row(Claim c, Results.Rows rows) {
    rows.add(
        c.paper(), c.preset(), c.claim(), c.published(), c.computed(), c.criterion(), c.agrees());
  }
}
