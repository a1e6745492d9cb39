package dev.smolt.report.internal.sweep;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.smolt.data.internal.text.Numbers;
import dev.smolt.report.internal.output.Results;
import dev.smolt.report.internal.output.TextTable;
import dev.smolt.report.internal.scenario.Provenance;
import dev.smolt.scenarios.setting.Setting;
import dev.smolt.studies.Engine;
import dev.smolt.studies.Measure;
import dev.smolt.studies.internal.design.Design;
import dev.smolt.studies.internal.design.GridDesign;
import dev.smolt.studies.internal.design.Input;
import dev.smolt.studies.internal.design.Keys;
import dev.smolt.studies.internal.design.SampledDesign;
import dev.smolt.studies.internal.folder.Ledger;
import dev.smolt.studies.internal.folder.RunResult;
import dev.smolt.studies.internal.folder.Shard;
import dev.smolt.studies.internal.sweep.Bounds;
import dev.smolt.studies.internal.sweep.Columns;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What every finished sweep reports: {@code results.csv}, its failures and its outcomes. */
public final class SweepReport {
  private SweepReport() {}

  /** Adds a sweep whose ledger has every run. */
  public static void add(Design design, Keys keys, Ledger ledger, Results results) {
    Columns columns = new Columns(ledger, design.runs());
    results.json().put("runs", design.runs()).put("failed", columns.failed());
    // Last, so that a program which reads the released columns by their places still can.
    List<Measure> measures =
        ledger.measures().stream().sorted(Comparator.comparing(Measure.COHORT_R0::equals)).toList();
    results.csv(
        "results.csv",
        header(design, measures),
        rows -> rows(design, keys, ledger, measures, rows));
    shares(columns, results);
    Bounds bounds = new Bounds(design, keys, columns);
    if (design instanceof GridDesign grid) {
      List<Side> sides = grid.factors().stream().map(factor -> new Side(factor, keys)).toList();
      new GridWords(grid, sides, columns).addTo(results);
      new GridReport(grid, sides, columns, bounds).addTo(results);
    } else if (design instanceof SampledDesign sample) {
      new SampleWords(sample, columns).addTo(results);
      new SampleReport(design.inputs().stream().map(Input::name).toList(), columns).addTo(results);
    }
    meanings(columns, results);
    failures(columns, results);
    doubts(columns, results);
    bounds(bounds, results);
  }

  /** Adds a shard that is done, of a sweep that may not be. */
  public static void addShard(Shard shard, Design design, Results results) {
    long runs = shard.runs(design.runs()).count();
    results.json().put("shard", shard.toString()).put("runs", runs);
    results.finding(
        "Shard %s is done, with %s. Once all are, the same command with --merge in place of --shard writes results.csv."
            .formatted(shard, Numbers.count(runs, "run")));
  }

  /** Adds where the runs were solved. */
  public static void addBackend(Engine engine, Results results) {
    results.signOff(
        "Backend: %s, with up to %s at once."
            .formatted(
                Provenance.backend(engine, results), Numbers.count(engine.threads(), "run")));
  }

  private static List<String> header(Design design, List<Measure> measures) {
    List<String> header = new ArrayList<>(List.of("run", "status"));
    measures.forEach(measure -> header.add(measure.name()));
    header.add("reason");
    int place = 1;
    for (Input input : design.inputs()) {
      String name = input.name();
      while (header.contains(name)) {
        name = "given_" + name;
      }
      header.add(place++, name);
    }
    return header;
  }

  private static void rows(
      Design design, Keys keys, Ledger ledger, List<Measure> measures, Results.Rows rows) {
    List<Input> inputs = design.inputs();
    for (int run = 0; run < design.runs(); run++) {
      List<@Nullable Object> cells = new ArrayList<>(List.of(run + 1));
      List<Object> values = design.values(run);
      for (int i = 0; i < values.size(); i++) {
        cells.add(values.get(i).equals("") ? unchanged(inputs.get(i), keys) : values.get(i));
      }
      RunResult result = ledger.result(run);
      cells.add(result.failed() ? "failed" : "ok");
      for (Measure measure : measures) {
        Optional<String> word = result.values().word(measure);
        cells.add(word.isPresent() ? word.get() : result.values().number(measure));
      }
      cells.add(result.reason());
      rows.add(cells.toArray());
    }
  }

  /** The scenario's own value, for a cell that the table left empty. */
  private static Object unchanged(Input input, Keys keys) {
    return keys.find(input.name())
        .filter(setting -> input.isKey() && setting.kind() != Setting.Kind.FILE)
        .map(Setting::value)
        .filter(value -> !(value instanceof List<?>))
        .orElse("");
  }

  /** The results that an answer gives: a projection's risk, and the first R0 or its like. */
  static List<Measure> leading(Columns columns) {
    return Stream.concat(
            columns.of(Measure.Kind.SHARE).stream().filter(MeasureWords::isChance).limit(1),
            columns.of(Measure.Kind.FITNESS).stream().limit(1))
        .toList();
  }

  /** A result's value within a sentence. */
  static String amount(Measure measure, double value) {
    return measure.kind() == Measure.Kind.SHARE
        ? Numbers.percent(value)
        : Numbers.significant(value, 3);
  }

  private static void shares(Columns columns, Results results) {
    ObjectNode json = results.json().putObject("chances");
    for (Measure r0 : List.of(Measure.COHORT_R0, Measure.R0, Measure.R0_FIXED_RULES)) {
      if (columns.quantities().contains(r0)) {
        json.put(r0.name() + "_at_least_1", columns.share(r0, value -> value >= 1));
      }
    }
    for (Measure category : columns.of(Measure.Kind.CATEGORY)) {
      ObjectNode byWord = json.putObject(category.name());
      for (String word : columns.words(category).stream().sorted().toList()) {
        int code = columns.words(category).indexOf(word);
        byWord.put(word, columns.share(category, value -> value == code));
      }
    }
  }

  private static void meanings(Columns columns, Results results) {
    if (!columns.of(Measure.Kind.THRESHOLD).isEmpty()) {
      results.basis(
          "Each run has the rules that are best in its own river, as if its fish had had time to evolve.");
    }
    if (columns.quantities().contains(Measure.R0_FIXED_RULES)) {
      results.basis(
          "R0 with the rules unchanged is that of fish which keep the scenario's own rules, as in the first generations after a change.");
    }
    if (columns.r0().equals(Measure.COHORT_R0)) {
      results.basis(
          "The fish vary: the cohort's R0 is that of all of them, and any other R0 the average fry's.");
    }
    if (columns.quantities().stream().anyMatch(MeasureWords::isChance)) {
      results.basis(
          "Each run is also projected through the years. A chance of quasi-extinction is the share of its simulated futures that have a year with too few spawners, and counts of fish are medians. Both rest on the population's values, which `smolt project` lists.");
    }
  }

  private static void failures(Columns columns, Results results) {
    if (columns.failed() == 0) {
      return;
    }
    var first = columns.firstFailures.entrySet().iterator().next();
    results.warning(
        "%s of %s failed. The summaries leave them out, and results.csv gives the reasons. Run %s: %s"
            .formatted(
                Numbers.count(columns.failed()),
                Numbers.count(columns.runs, "run"),
                Numbers.count(first.getKey() + 1L),
                first.getValue()));
    TextTable table = new TextTable("The first runs that failed", "Run", "Reason");
    columns.firstFailures.forEach((run, reason) -> table.row(run + 1, reason));
    results.reportTable(table);
  }

  private static void doubts(Columns columns, Results results) {
    if (columns.withoutCohortR0() > 0) {
      results.warning(
          "cohort_r0 is empty for the %s that an earlier Smolt solved, so the summaries leave it out; to have it for all, use a new --out"
              .formatted(Numbers.count(columns.withoutCohortR0(), "run")));
    }
    if (columns.absurd() > 0) {
      results.warning(
          "in %s, R0 is far from that of any lasting population, which is near 1; check the units of the values"
              .formatted(Numbers.count(columns.absurd(), "run")));
    }
    if (columns.noSmolts() && !results.hasNoticeOf("no smolts")) {
      results.warning("there are no smolts in any run; check the units of the values");
    }
  }

  private static void bounds(Bounds bounds, Results results) {
    long atLimit = bounds.atLengthLimit();
    if (atLimit > 0) {
      results.warning(
          "in %s, the mean smolt is at or near the length limit, so the answer rests on it, and faster growth may seem to gain nothing; try another growth.max_length_mm"
              .formatted(Numbers.count(atLimit, "run")));
    }
    long atLastAge = bounds.atLastAge();
    if (atLastAge > 0) {
      results.warning(
          "in %s, many smolts take the last chance to go to sea, so the answer rests on the last age; try a larger spawning.last_age"
              .formatted(Numbers.count(atLastAge, "run")));
    }
    if (bounds.hasFloor()) {
      results.closing(
          "Where even the smallest fish commit there is no true threshold. The grid's least length (grid.min_length_mm) then stands for it in results.csv, and in any figure, mean or range.");
    }
  }
}
