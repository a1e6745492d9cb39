package dev.smolt.report.internal.lifehistory;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.smolt.data.internal.text.Numbers;
import dev.smolt.models.lifehistory.Doubt;
import dev.smolt.models.lifehistory.Fates;
import dev.smolt.models.lifehistory.Fates.Count;
import dev.smolt.models.lifehistory.Mix;
import dev.smolt.models.lifehistory.Rules;
import dev.smolt.models.lifehistory.Sample;
import dev.smolt.report.internal.answer.R0Words;
import dev.smolt.report.internal.output.Results;
import dev.smolt.report.internal.output.TextTable;
import dev.smolt.solver.Interval;
import dev.smolt.studies.internal.Phrases;
import dev.smolt.studies.lifehistory.Simulated;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A cohort, exact and sampled, as findings, tables, JSON and CSV. */
record CohortResults(Rules rules, Fates exact, Sample sample, double cohortR0, int reached) {
  /** Ages with a smaller share of the smolts, or of the spawners, are left to the CSV and JSON. */
  private static final double WORTH_A_ROW = 0.001;

  private static final List<String> SMOLT_KEYS =
      List.of("age", "share_of_smolts", "mean_length_mm", "ocean_survival", "share_of_adults");

  CohortResults(Simulated found) {
    this(found.rules(), found.exact(), found.sample(), found.cohortR0(), found.lastAgeReached());
  }

  /** The oldest age at which fish still decide, go to sea or spawn in any number. */
  int lastAgeShown() {
    Mix mix = new Mix(exact);
    return IntStream.rangeClosed(0, mix.lastNotableAge())
        .filter(
            age ->
                age <= reached
                    || mix.share(Count.TO_SEA, age) >= WORTH_A_ROW
                    || mix.share(Count.SPAWNING, age) >= WORTH_A_ROW)
        .max()
        .orElse(0);
  }

  void addTo(Results results) {
    results.answer(shares() + " " + R0Words.sentence(cohortR0, "", results.hasWarnings()));
    findings(results);
    counted().explain(results);
    results.table(byAge());
    if (!Doubt.isNoSmolts(exact.total(Count.TO_SEA))) {
      results.table(smolts());
    }
    if (exact.total(Count.TO_SEA) + exact.total(Count.MATURING) >= 1e-5) {
      results.table(sampled());
    }
    json(results.json());
    counted().addTo(results);
    results.csv(
        "cohort.csv",
        List.of("age", "outcome", "share", "sampled_share", "sampled_low", "sampled_high"),
        this::cohortRows);
    results.csv(
        "smolt-ages.csv",
        SMOLT_KEYS,
        rows ->
            seaAges()
                .forEach(
                    age -> {
                      double[] s = smoltsAt(age);
                      rows.add(age, s[0], s[1], s[2], s[3]);
                    }));
    results.csv("smolt-sizes.csv", List.of("age", "from_mm", "to_mm", "share"), this::sizeRows);
  }

  private String shares() {
    double toSea = exact.total(Count.TO_SEA);
    double maturing = exact.total(Count.MATURING);
    return "Of %s, %s, and %s in the stream."
        .formatted(
            counted().fry(),
            Doubt.isNoSmolts(toSea)
                ? "none lives to go to sea"
                : Numbers.percent(toSea)
                    + " live to go to sea"
                    + RuleWords.commonestAge(exact, Count.TO_SEA),
            maturing == 0 ? "none matures" : Numbers.percent(maturing) + " start to mature");
  }

  private void findings(Results results) {
    Mix mix = new Mix(exact);
    if (!Doubt.isNoSmolts(exact.total(Count.TO_SEA))) {
      results.finding(
          "Smolts leave at %s mm on average: %s. They lay %s of the eggs."
              .formatted(
                  Numbers.fixed(mix.meanSmoltMm(), 0),
                  Phrases.seaAges(mix),
                  Numbers.percent(mix.seaEggs())));
    }
    results.finding(
        (counted().countsEggs()
                ? "%s can expect %s eggs. "
                    .formatted(counted().oneFry(), Numbers.significant(exact.eggs(), 4))
                : "")
            + "As a check, %s fish drawn at random %s %s, with a standard error of %s."
                .formatted(
                    Numbers.count(sample.fish()),
                    counted().countsEggs() ? "averaged" : "gave an R0 of",
                    Numbers.significant(sample.fates().eggs(), 4),
                    Numbers.significant(sample.eggsStandardError(), 2)));
    if (rules.river().variation().isNone()) {
      results.finding(
          (rules.river().growth().dailySdMm() == 0
                  ? "All these fish are alike, so the cohort follows a single trajectory."
                  : "These fish differ only by their daily luck in growth.")
              + " To let them vary, set variation.growth_cv, variation.emergence_sd_days or variation.emergence_sd_mm.");
    } else {
      results.finding(RulesResults.ofVariedFish(rules));
      RuleWords.departure(rules.river()).ifPresent(results::finding);
    }
  }

  private TextTable byAge() {
    List<Fate> shown = Fate.among(exact);
    TextTable table =
        new TextTable(
            "Exact shares of " + counted().fry() + ", by age (it goes up on Jan 1):",
            Stream.concat(Stream.of("Age"), shown.stream().map(fate -> fate.label)).toList());
    for (int age : notableAges()) {
      table.row(
          Stream.concat(
                  Stream.of(Integer.toString(age)),
                  shown.stream().map(o -> Numbers.percent(o.of(exact, age))))
              .toArray());
    }
    return table;
  }

  private TextTable smolts() {
    TextTable table =
        new TextTable(
            "Smolts, by their age on going to sea:",
            "Age",
            "Share of smolts",
            "Mean length (mm)",
            "Ocean survival",
            "Share of returning adults");
    for (int age : seaAges()) {
      double[] s = smoltsAt(age);
      if (s[0] >= WORTH_A_ROW) {
        table.row(
            age,
            Numbers.percent(s[0]),
            Numbers.fixed(s[1], 1),
            Numbers.percent(s[2]),
            Numbers.percent(s[3]));
      }
    }
    return table;
  }

  /** The numbers that {@link #SMOLT_KEYS} names after the age. */
  private double[] smoltsAt(int age) {
    Mix mix = new Mix(exact);
    return new double[] {
      mix.share(Count.TO_SEA, age),
      exact.meanSmoltMm(age).orElseThrow(),
      exact.at(Count.RETURNING, age) / exact.at(Count.TO_SEA, age),
      mix.share(Count.RETURNING, age)
    };
  }

  private TextTable sampled() {
    TextTable table =
        new TextTable(
            "The fish drawn at random, as shares of " + counted().fry() + ":",
            "Outcome",
            "Age",
            "Exact",
            "Drawn",
            "95% interval");
    for (Fate fate : List.of(Fate.MATURING, Fate.TO_SEA)) {
      for (int age : notableAges()) {
        double drawn = fate.of(sample.fates(), age);
        Interval interval = sample.interval(drawn);
        if (fate.of(exact, age) >= 1e-5) {
          table.row(
              fate.label,
              age,
              Numbers.percent(fate.of(exact, age)),
              Numbers.percent(drawn),
              Numbers.percent(interval.from()) + " to " + Numbers.percent(interval.to()));
        }
      }
    }
    return table;
  }

  private void json(ObjectNode json) {
    json.put("expected_eggs", exact.eggs())
        .put("mean_eggs", sample.fates().eggs())
        .put("mean_eggs_se", sample.eggsStandardError())
        .put("cohort_r0", cohortR0())
        .put("left_at_end", exact.total(Count.LEFT_AT_END));
    ArrayNode ages = json.putArray("ages");
    for (int age = 0; age <= exact.lastAge(); age++) {
      ObjectNode row = ages.addObject().put("age", age);
      ObjectNode sampled = json.objectNode();
      for (Fate fate : Fate.values()) {
        row.put(fate.key(), fate.of(exact, age));
        double drawn = fate.of(sample.fates(), age);
        Interval interval = sample.interval(drawn);
        sampled
            .putObject(fate.key())
            .put("share", drawn)
            .put("low", interval.from())
            .put("high", interval.to());
      }
      row.put("sea_eggs", exact.at(Count.SEA_EGGS, age))
          .put("stream_eggs", exact.at(Count.STREAM_EGGS, age))
          .set("sampled", sampled);
    }
    ArrayNode smolts = json.putArray("smolts");
    for (int age : seaAges()) {
      ObjectNode row = smolts.addObject().put("age", age);
      double[] numbers = smoltsAt(age);
      for (int i = 0; i < numbers.length; i++) {
        row.put(SMOLT_KEYS.get(i + 1), numbers[i]);
      }
    }
  }

  private void cohortRows(Results.Rows rows) {
    for (int age = 0; age <= exact.lastAge(); age++) {
      for (Fate fate : Fate.values()) {
        double drawn = fate.of(sample.fates(), age);
        Interval interval = sample.interval(drawn);
        rows.add(age, fate.key(), fate.of(exact, age), drawn, interval.from(), interval.to());
      }
    }
  }

  private void sizeRows(Results.Rows rows) {
    for (int age : seaAges()) {
      double[] byMm = exact.smoltsByMm(age);
      for (int mm = 0; mm < byMm.length; mm++) {
        if (byMm[mm] > 0) {
          rows.add(age, mm, mm + 1, byMm[mm]);
        }
      }
    }
  }

  private Counted counted() {
    return new Counted(rules.river());
  }

  private List<Integer> notableAges() {
    return IntStream.rangeClosed(0, lastAgeShown()).boxed().toList();
  }

  private List<Integer> seaAges() {
    return IntStream.rangeClosed(0, exact.lastAge())
        .filter(age -> exact.at(Count.TO_SEA, age) > 0)
        .boxed()
        .toList();
  }
}
