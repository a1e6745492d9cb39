package dev.smolt.report.internal.lifehistory;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.smolt.data.internal.text.Numbers;
import dev.smolt.models.lifehistory.Genotype;
import dev.smolt.models.lifehistory.LifeHistory;
import dev.smolt.models.lifehistory.Lineage;
import dev.smolt.report.internal.answer.R0Words;
import dev.smolt.report.internal.figure.Axis;
import dev.smolt.report.internal.figure.Colour;
import dev.smolt.report.internal.figure.Plot;
import dev.smolt.report.internal.output.Results;
import dev.smolt.report.internal.output.TextTable;
import dev.smolt.studies.lifehistory.Compared;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** R0 over growth genotypes that each have their own thresholds, if a scenario has any. */
final class GenotypeResults {
  private static final int MOST_IN_TERMINAL = 12;
  private static final List<String> TRAITS = List.of("q_factor", "alpha_factor", "multiplier");

  private GenotypeResults() {}

  /** For {@code simulate}: beside the same fish under the average fish's rules. */
  static void addSimulation(List<Lineage> all, Results results) {
    if (all.isEmpty()) {
      return;
    }
    double own = mean(all, Lineage::r0);
    double shared = mean(all, Lineage::r0ByOtherRules);
    int digits = R0Words.digits(4, own, shared);
    results.finding(
        "Over "
            + Numbers.count(all.size(), "growth genotype")
            + " and all emergence dates, R0 is "
            + Numbers.significant(own, digits)
            + " if each genotype has its own thresholds, and "
            + Numbers.significant(shared, digits)
            + " if all keep the average fish's. The other results here are for the average genotype.");
    ArrayNode list =
        results
            .json()
            .putObject("genotypes")
            .put("r0", own)
            .put("r0_shared_rules", shared)
            .putArray("classes");
    TextTable table =
        new TextTable(
            "Each genotype, as multiples of the average fish:",
            "Feeding ability",
            "Cost of living",
            "Growth rate",
            "R0, own rules",
            "R0, shared rules");
    for (Lineage lineage : all) {
      Genotype g = lineage.genotype();
      table.row(
          g.qFactor(), g.alphaFactor(), g.multiplier(), lineage.r0(), lineage.r0ByOtherRules());
      ObjectNode json = list.addObject();
      IntStream.range(0, TRAITS.size()).forEach(i -> json.put(TRAITS.get(i), traits(g).get(i)));
      json.put("r0", lineage.r0()).put("r0_shared_rules", lineage.r0ByOtherRules());
      ArrayNode decisions = json.putArray("decisions");
      lineage.intervalsMm().forEach((o, mm) -> RulesResults.addDecision(o, mm, decisions));
    }
    (all.size() <= MOST_IN_TERMINAL ? results.table(table) : results.reportTable(table))
        .csv(
            "genotypes.csv",
            columns("r0", "r0_shared_rules"),
            rows -> all.forEach(l -> row(rows, l, l.r0(), l.r0ByOtherRules())))
        .csv(
            "genotype-thresholds.csv",
            columns("window", "age", "habitat", "choice", "from_mm", "to_mm"),
            rows -> all.forEach(lineage -> thresholds(lineage, rows)))
        .figure(
            "genotypes",
            "R0 of each growth genotype, by its own thresholds and by the average fish's.",
            () -> plot(all));
  }

  /** After a change, each genotype keeps its own old thresholds, and then evolves new ones. */
  static void addChange(Compared compared, Results results) {
    LifeHistory baseline = compared.baseline().river();
    LifeHistory changed = compared.evolvedRules().river();
    if (!baseline.variation().genotypes().equals(changed.variation().genotypes())) {
      results.notice(
          "the two rivers differ in variation.genotypes, so R0 is given for the average genotype alone; use --set to give both the same");
      return;
    }
    List<Compared.Genotypic> r0s = compared.genotypes();
    if (r0s.isEmpty()) {
      return;
    }
    double before = mean(r0s, Compared.Genotypic::r0Before);
    double fixed = mean(r0s, genotype -> genotype.after().r0ByOtherRules());
    double evolved = mean(r0s, genotype -> genotype.after().r0());
    int digits = R0Words.digits(4, before, fixed, evolved);
    results
        .json()
        .putObject("genotypes")
        .put("r0_baseline", before)
        .put("r0_fixed_rules", fixed)
        .put("r0_evolved_rules", evolved);
    results.finding(
        "Over "
            + Numbers.count(r0s.size(), "growth genotype")
            + " with thresholds of their own, and all emergence dates, R0 goes from "
            + Numbers.significant(before, digits)
            + " to "
            + Numbers.significant(fixed, digits)
            + " under the old thresholds, and to "
            + Numbers.significant(evolved, digits)
            + " under new ones.");
  }

  private static void thresholds(Lineage lineage, Results.Rows rows) {
    lineage
        .intervalsMm()
        .forEach(
            (o, intervals) ->
                intervals.forEach(
                    i ->
                        row(
                            rows,
                            lineage,
                            o.window().name(),
                            o.age(),
                            RulesResults.habitat(o),
                            o.choice().word(),
                            i.from(),
                            i.to())));
  }

  private static Plot plot(List<Lineage> all) {
    List<Lineage> ranked = all.stream().sorted(Comparator.comparingDouble(Lineage::r0)).toList();
    double[] ranks = Plot.spaced(1, ranked.size(), ranked.size());
    return new Plot(Axis.of("Genotypes, from the least fit").whole(), Axis.of("R0").fromZero())
        .points(
            "Own thresholds",
            ranks,
            ranked.stream().mapToDouble(Lineage::r0).toArray(),
            Colour.BLUE.solid())
        .points(
            "The average fish's",
            ranks,
            ranked.stream().mapToDouble(Lineage::r0ByOtherRules).toArray(),
            Colour.ORANGE.dashed())
        .replacementOnY();
  }

  private static <T> double mean(List<T> all, ToDoubleFunction<T> value) {
    return all.stream().mapToDouble(value).average().orElseThrow();
  }

  private static List<Double> traits(Genotype genotype) {
    return List.of(genotype.qFactor(), genotype.alphaFactor(), genotype.multiplier());
  }

  private static List<String> columns(String... more) {
    return Stream.concat(TRAITS.stream(), Stream.of(more)).toList();
  }

  private static void row(Results.Rows rows, Lineage lineage, Object... more) {
    rows.add(Stream.concat(traits(lineage.genotype()).stream(), Stream.of(more)).toArray());
  }
}
