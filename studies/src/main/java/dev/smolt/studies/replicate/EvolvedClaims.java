package dev.smolt.studies.replicate;

import static dev.smolt.data.internal.text.Numbers.percent;
import static dev.smolt.models.lifehistory.Choice.MATURE;
import static dev.smolt.models.lifehistory.Choice.SMOLT;

import dev.smolt.models.lifehistory.Emergence;
import dev.smolt.models.lifehistory.Occasion;
import dev.smolt.studies.Engine;
import java.util.stream.IntStream;

/** What the 2009 paper says of the rules that evolve under other assumptions. */
final class EvolvedClaims extends CreekClaims {
  EvolvedClaims(String paper, String preset, Engine engine) {
    super(paper, preset, engine);
  }

  @Override
  void judge() {
    longTerm();
    saferStream();
    safestStream();
    oceanAndCosts();
  }

  private void longTerm() {
    Creek faster = evolved(FASTER);
    add(
        "Growth at 150%",
        "more mature as parr; the rest smolt, younger",
        base.summary() + ", to " + faster.summary(),
        "more mature, 10% or more smolt, and the age falls",
        Margin.SHARE.rises(base.mix().maturing(), faster.mix().maturing())
            && faster.mix().smolting() >= FEW
            && later(base, faster));
    Creek larger = evolved(FASTER, LARGER);
    add(
        "Growth at 150%, limit 500 mm",
        "later smolting, at larger sizes",
        delay(faster, larger),
        "the age and the threshold rise",
        delayed(faster, larger));
    Creek capped = evolved(FASTER, LARGER, CAPPED);
    add(
        "Growth at 150%, limit 500 mm, ocean survival capped at 43.3%",
        "fish mature in the stream",
        capped.summary(),
        "most mature",
        capped.mix().maturing() > 0.5);
  }

  private void saferStream() {
    Creek safer = evolved(SAFER);
    add(
        "Annual survival 36%",
        "later smolting",
        delay(base, safer),
        "the age and the threshold rise",
        delayed(base, safer));
    add(
        "Annual survival 36%: age-0 fish that mature",
        "not even the fastest",
        safer.lengths(MATURE, 0),
        "none as large as the average fish",
        noLargeParr(safer));
    Creek capped = evolved(SAFER, CAPPED);
    add(
        "Annual survival 36%, capped",
        "the same",
        delay(base, capped) + "; age-0 maturing: " + capped.lengths(MATURE, 0),
        "both criteria above",
        delayed(base, capped) && noLargeParr(capped));
    Creek larger = evolved(SAFER, LARGER);
    add(
        "Annual survival 36%, limit 500 mm",
        "later still",
        delay(safer, larger),
        "the age and the threshold rise again",
        delayed(safer, larger));
    Creek both = evolved(SAFER, LARGER, CAPPED);
    add(
        "Annual survival 36%, limit 500 mm, capped",
        "mature parr and smolts", both.summary(), "1% or more of each", mixed(both));
    add(
        "The same: fish that mature",
        "the fastest at age 0; the slowest and the largest later",
        both.lengths(MATURE),
        "a range above the average fish at age 0, and one on each side at age 1 or 2",
        Double.isFinite(both.largeMatureFromMm(0))
            && IntStream.of(1, 2)
                .anyMatch(
                    age -> both.smallMature(age) && Double.isFinite(both.largeMatureFromMm(age))));
  }

  private void safestStream() {
    Creek safest = evolved(SAFEST);
    add(
        "Annual survival 61%",
        "all smolt, older and larger",
        percent(safest.mix().maturing()) + " mature; " + delay(base, safest),
        "under 1% mature; the age and the threshold rise",
        safest.mix().maturing() < NONE && delayed(base, safest));
    Creek capped = evolved(SAFEST, CAPPED);
    double early = committingAtAge0(capped.average());
    add(
        "Annual survival 61%, capped",
        "no typical fish commits at age 0; later a mix",
        percent(early) + " commit at age 0; " + capped.summary(),
        "under 1% of average fish at age 0; 1% or more of each pathway",
        early < NONE && mixed(capped));
    Creek larger = evolved(SAFEST, LARGER);
    Creek both = evolved(SAFEST, LARGER, CAPPED);
    add(
        "Annual survival 61%, limit 500 mm, capped or not",
        "all are resident",
        percent(both.mix().maturing())
            + " (capped) and "
            + percent(larger.mix().maturing())
            + " mature",
        "under 1% smolt in both",
        larger.mix().smolting() < NONE && both.mix().smolting() < NONE);
  }

  private void oceanAndCosts() {
    Creek halved = evolved(HALVED);
    add(
        "Ocean survival halved",
        "fish mature on any expected trajectory",
        percent(halved.mix().maturing())
            + " mature; of average fish, "
            + percent(halved.average().maturing()),
        "under 10% smolt",
        halved.mix().smolting() < FEW);
    Creek landlocked = evolved("ocean.survival.scale=0");
    add(
        "No ocean survival: fish that smolt",
        "none",
        landlocked.lengths(SMOLT),
        "no length at ages 0 to 2",
        landlocked.never(SMOLT));
    Creek costly = evolved("spawning.survival=0.417");
    add(
        "Spawning survival 41.7%: fish that mature",
        "none", costly.lengths(MATURE), "no length at ages 0 to 2", costly.never(MATURE));
    Creek free = evolved("growth.maturing_fraction=1");
    add(
        "Maturing costs no growth: large age-0 fish that mature",
        "the threshold falls",
        base.lengths(MATURE, 0) + ", and then " + free.lengths(MATURE, 0),
        "a range above the average fish starts lower",
        Margin.LENGTH_MM.falls(base.largeMatureFromMm(0), free.largeMatureFromMm(0)));
    Occasion first = free.occasion(MATURE, 0);
    Emergence start = free.river().emergence();
    double fastMm = start.lengthMm() + 0.4 * (first.lastDay() + 1 - start.date().atAge(0));
    boolean matures = free.rules().payoff(first, fastMm).commits();
    add(
        "The same: a fry that grows 0.4 mm a day",
        "matures",
        (matures ? "matures" : "waits") + " at " + mm(fastMm),
        "it matures",
        matures);
    add(
        "The same: fish that mature as parr",
        "still very few",
        percent(free.mix().maturing()),
        "under 10%",
        free.mix().maturing() < FEW);
  }
}
