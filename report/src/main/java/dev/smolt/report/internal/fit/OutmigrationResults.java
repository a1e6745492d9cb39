package dev.smolt.report.internal.fit;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.smolt.data.internal.fish.Annuli;
import dev.smolt.data.internal.table.Column;
import dev.smolt.data.internal.table.Table;
import dev.smolt.data.internal.text.Numbers;
import dev.smolt.report.internal.figure.Axis;
import dev.smolt.report.internal.figure.Bars;
import dev.smolt.report.internal.figure.Colour;
import dev.smolt.report.internal.output.Results;
import dev.smolt.report.internal.output.TextTable;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** How many fish left their natal stream at each age, and their table with that age added. */
public final class OutmigrationResults {
  private OutmigrationResults() {}

  /** The results for every row of a table. */
  public static Results of(Table table, Annuli annuli, long[] fishInRow) {
    List<String> ages = annuli.outmigrationAges(table);
    long all = LongStream.of(fishInRow).sum();
    long unassigned =
        IntStream.range(0, ages.size())
            .filter(row -> ages.get(row).isEmpty())
            .mapToLong(row -> fishInRow[row])
            .sum();
    Results results = new Results("Age at outmigration: " + table.file().getFileName());
    DataWords.add(
            results,
            table.file(),
            "the annuli of " + Numbers.count(all) + " fish",
            table.omissions())
        .basis(
            "The age at outmigration is that of the annulus before the first spacing that is at least 50% wider than the one before (Erhardt and Scarnecchia 2016). That takes faster growth to mean that the fish has left its stream, and is a rule, not a fit.");
    results.json().put("n", all).put("unassigned", unassigned);
    ObjectNode byAge = results.json().putObject("counts");
    ArrayNode each = results.json().putArray("ages");
    Map<Integer, Long> counts = new TreeMap<>();
    for (int row = 0; row < ages.size(); row++) {
      String age = ages.get(row);
      if (age.isEmpty()) {
        each.addNull();
      } else {
        each.add(Integer.parseInt(age));
        counts.merge(Integer.parseInt(age), fishInRow[row], Long::sum);
      }
    }
    var summary = new TextTable("", "Age (years)", "Fish", "Share");
    counts.forEach(
        (age, fish) -> {
          byAge.put(age.toString(), fish);
          summary.row(age, fish, Numbers.percent((double) fish / all));
        });
    summary.row("none", unassigned, Numbers.percent((double) unassigned / all));
    results.answer(answer(counts, all));
    if (counts.size() > 1) {
      results.figure("outmigration", "Fish by their age at outmigration.", () -> bars(counts));
    }
    return withFish(results.table(summary), table, ages);
  }

  private static String answer(Map<Integer, Long> counts, long all) {
    long aged = counts.values().stream().mapToLong(Long::longValue).sum();
    String shown =
        "%s of %s fish show the faster growth that marks leaving the stream."
            .formatted(Numbers.count(aged), Numbers.count(all));
    return counts.entrySet().stream()
        .max(Map.Entry.comparingByValue())
        .map(
            most ->
                "%s The commonest age of leaving is %d, in %s of those."
                    .formatted(
                        shown, most.getKey(), Numbers.percent((double) most.getValue() / aged)))
        .orElse(shown);
  }

  private static Bars bars(Map<Integer, Long> counts) {
    List<String> ages = counts.keySet().stream().map(String::valueOf).toList();
    double[] fish = counts.values().stream().mapToDouble(Long::doubleValue).toArray();
    return new Bars("Age at outmigration (years)", ages, Axis.of("Fish").whole().fromZero())
        .series("", fish, Colour.BLUE);
  }

  private static Results withFish(Results results, Table table, List<String> ages) {
    return results.csv(
        "outmigration.csv",
        Stream.concat(table.columns().stream().map(Column::header), Stream.of("outmigration_age"))
            .toList(),
        rows -> {
          for (int i = 0; i < table.size(); i++) {
            int row = i;
            Stream<String> cells = table.columns().stream().map(column -> table.text(row, column));
            rows.add(Stream.concat(cells, Stream.of(ages.get(row))).toArray());
          }
        });
  }
}
