package dev.smolt.report.internal.lifehistory;

import dev.smolt.models.lifehistory.LifeHistory;
import dev.smolt.report.internal.output.Results;
import dev.smolt.studies.lifehistory.Counting;

/** Words for the fry that a river's shares are taken of, and for what they leave. */
record Counted(LifeHistory river) {
  /** "all fry", or "the fry alive on Nov 1". */
  String fry() {
    return fromEmergence() ? "all fry" : "the fry alive on " + Counting.day(river);
  }

  /** One of them, at the start of a sentence. */
  String oneFry() {
    return fromEmergence() ? "A new fry" : "A fry alive on " + Counting.day(river);
  }

  /** Where every egg survives, the scenario's eggs stand for fry, and are not eggs laid. */
  boolean countsEggs() {
    return river.emergence().eggSurvival() < 1;
  }

  /** What a fish's value is counted in. */
  String offspring() {
    return countsEggs() ? "eggs" : "fry";
  }

  /** Says what the words of a report mean. */
  void explain(Results results) {
    results.basis(RuleWords.TERMS);
    if (!countsEggs()) {
      results.basis(
          "Egg survival is 1 here, so what the scenario and its tables call eggs are offspring that live to be fry, not eggs laid.");
    }
  }

  /** Says from when shares are counted. */
  void addTo(Results results) {
    results.json().put("shares_from", Counting.day(river).toString());
    if (!fromEmergence()) {
      results.closing(
          "Shares are of %s. None dies in the stream before then: such deaths belong in emergence.egg_survival."
              .formatted(fry()));
    }
  }

  private boolean fromEmergence() {
    return Counting.day(river).equals(river.emergence().date());
  }
}
