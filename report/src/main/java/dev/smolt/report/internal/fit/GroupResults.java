package dev.smolt.report.internal.fit;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.smolt.data.internal.text.Numbers;
import dev.smolt.fitting.Estimate;
import dev.smolt.fitting.GroupTest;
import dev.smolt.fitting.GrowthCurve;
import dev.smolt.fitting.GrowthModel;
import dev.smolt.report.internal.output.Results;
import dev.smolt.report.internal.scenario.KeyWords;
import dev.smolt.studies.internal.fit.GroupCurves;
import dev.smolt.studies.internal.fit.GroupCurves.Group;
import dev.smolt.studies.internal.fit.GroupCurves.Resampling;
import dev.smolt.studies.internal.fit.GrowthCurves;
import dev.smolt.studies.internal.fit.Quantity;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** One model fitted to each group of fish: whether the groups differ, and in what. */
public final class GroupResults {
  private static final double SIGNIFICANCE = 0.05;
  private static final int GROUPS_NAMED = 4;
  private static final double WORRYING_FAILURES = 0.05;

  private final GrowthCurves pooled;
  private final Results results;
  private final GrowthModel model;
  private final Resampling resampling;
  private final List<Group> groups;

  private GroupResults(GrowthCurves pooled, GroupCurves curves, Results results) {
    this.pooled = pooled;
    this.results = results;
    model = curves.model();
    resampling = curves.resampling();
    groups = curves.groups();
  }

  /** Adds the comparison to the results for all the fish. */
  public static void add(GrowthCurves pooled, GroupCurves curves, String by, Results results) {
    curves
        .leftOut()
        .forEach(
            (label, fish) ->
                results.warning(
                    "Group %s is left out: it has %d fish of %s, too few for %s."
                        .formatted(
                            label,
                            fish.size(),
                            Numbers.count(fish.sample(pooled.error()).distinctAges(), "age"),
                            CurveWords.curve(curves.model()))));
    GroupResults comparison = new GroupResults(pooled, curves, results);
    comparison.test(curves.test(), by);
    comparison.listEstimates();
    if (curves.resampling().draws() > 0) {
      comparison.describeDraws();
      comparison.saveDraws();
    }
    new GrowthFigures(pooled).addGroups(results, comparison.groups, comparison.parameters());
  }

  private void test(GroupTest test, String by) {
    results
        .answer(
            "Growth %s by %s (p = %s), when %s is fitted to each of %s. %s"
                .formatted(
                    test.p() < SIGNIFICANCE ? "differs" : "does not differ significantly",
                    KeyWords.name(by),
                    Numbers.significant(test.p(), 2),
                    CurveWords.curve(model),
                    Numbers.count(groups.size(), "group"),
                    sizes()))
        .finding("With the groups pooled: " + KeyWords.lowered(GrowthResults.answer(pooled)))
        .basis(
            "The groups are compared by the analysis of residual sums of squares, which takes them to scatter alike: F(%d, %d) = %s."
                .formatted(test.numeratorDf(), test.denominatorDf(), Numbers.fixed(test.f(), 3)));
    results
        .json()
        .putObject("group_test")
        .put("by", by)
        .put("model", model.toString())
        .put("rss_pooled", test.pooledRss())
        .put("rss_separate", test.separateRss())
        .put("f", test.f())
        .put("df1", test.numeratorDf())
        .put("df2", test.denominatorDf())
        .put("p", test.p());
  }

  /** Each group's length at an age that they share, since not every curve has an asymptote. */
  private String sizes() {
    Quantity length = parameters().get(1);
    List<String> each =
        groups.stream()
            .map(g -> Estimates.inWords(g.fit().estimate(length.of())) + " for " + g.label())
            .toList();
    return new CurveWords(pooled).of(length) + " is " + Numbers.some(each, GROUPS_NAMED) + ".";
  }

  private void listEstimates() {
    Estimates wald = new Estimates("group", "parameter");
    Estimates drawn = new Estimates("group", "parameter");
    ObjectNode all = results.json().putObject("groups");
    for (Group group : groups) {
      ObjectNode json =
          all.putObject(group.label())
              .put("n", group.fish().size())
              .put("rss", group.fit().rss())
              .put("determined", group.fit().isDetermined())
              .put("draws", resampling.draws())
              .put("failed_draws", group.bootstrap().failures());
      for (Quantity quantity : Quantity.all(group.fit(), pooled.t1(), pooled.t2())) {
        Estimate estimate = group.fit().estimate(quantity.of());
        List<String> keys = List.of(group.label(), quantity.key());
        List<String> words = List.of(group.label(), new CurveWords(pooled).of(quantity));
        wald.add(estimate, keys, words);
        Estimates.put(json.withObjectProperty("estimates"), quantity.key(), estimate);
        if (resampling.draws() > 0) {
          Estimate interval = group.interval(quantity);
          drawn.add(interval, keys, words);
          Estimates.put(json.withObjectProperty("bootstrap"), quantity.key(), interval);
        }
      }
      if (!Quantity.hasAsymptote(group.fit())) {
        results.finding("The curve of group " + group.label() + " has no asymptote.");
      }
      if (!group.fit().isDetermined()) {
        results.warning(
            "Group "
                + group.label()
                + " does not settle the parameters of "
                + CurveWords.curve(model)
                + ".");
      }
    }
    results.table(wald.table("Groups, by " + CurveWords.curve(model), "Group", "Parameter"));
    wald.save(results, "group-estimates.csv");
    if (resampling.draws() > 0) {
      results.table(
          drawn.table("Groups, with bias-corrected bootstrap intervals", "Group", "Parameter"));
      drawn.save(results, "group-bootstrap.csv");
    }
  }

  private void describeDraws() {
    List<String> differences = new ArrayList<>();
    for (Quantity quantity : parameters()) {
      List<Estimate> intervals = groups.stream().map(g -> g.interval(quantity)).toList();
      for (int i = 0; i < groups.size(); i++) {
        for (int j = 0; j < groups.size(); j++) {
          if (intervals.get(i).lower() > intervals.get(j).upper()) {
            differences.add(
                "%s, with %s above %s"
                    .formatted(
                        KeyWords.lowered(new CurveWords(pooled).of(quantity)),
                        groups.get(i).label(),
                        groups.get(j).label()));
          }
        }
      }
    }
    results.finding(
        differences.isEmpty()
            ? "No two groups have bootstrap intervals that lie apart, for any parameter."
            : "The bootstrap intervals do not overlap for " + String.join("; ", differences) + ".");
    results.basis(
        "The bootstrap resamples fish within each group, for bias-corrected percentile intervals. Of %s bootstrap draws for each group, these failed: %s."
            .formatted(
                Numbers.count(resampling.draws()),
                groups.stream()
                    .map(g -> Numbers.count(g.bootstrap().failures()) + " in " + g.label())
                    .collect(joining(", "))));
    for (Group group : groups) {
      double failed = (double) group.bootstrap().failures() / resampling.draws();
      if (failed > WORRYING_FAILURES) {
        results.warning(
            "%s of the draws for group %s failed, so its intervals are likely too narrow."
                .formatted(Numbers.percent(failed), group.label()));
      }
    }
    results.json().put("seed", resampling.seed());
    results.detail("Seed", resampling.seed());
  }

  private void saveDraws() {
    List<Quantity> parameters = parameters();
    results.csv(
        "bootstrap-draws.csv",
        Stream.concat(Stream.of("group"), parameters.stream().map(Quantity::key)).toList(),
        rows -> {
          for (Group group : groups) {
            for (GrowthCurve curve : group.bootstrap().curves()) {
              Stream<Double> values = parameters.stream().map(q -> q.of().applyAsDouble(curve));
              rows.add(Stream.concat(Stream.of(group.label()), values).toArray());
            }
          }
        });
  }

  private List<Quantity> parameters() {
    return Quantity.parameters(model, pooled.t1(), pooled.t2());
  }
}
