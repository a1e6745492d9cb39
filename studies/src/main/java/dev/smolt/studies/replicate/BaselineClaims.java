package dev.smolt.studies.replicate;

import static dev.smolt.data.internal.text.Numbers.percent;
import static dev.smolt.models.lifehistory.Choice.MATURE;
import static dev.smolt.models.lifehistory.Choice.SMOLT;

import dev.smolt.data.internal.text.Numbers;
import dev.smolt.models.lifehistory.Fates.Count;
import dev.smolt.models.lifehistory.Mix;
import dev.smolt.studies.Engine;
import dev.smolt.studies.internal.Phrases;

/** What the 2009 paper says of the baseline's rules, in its own river and in changed ones. */
final class BaselineClaims extends CreekClaims {
  BaselineClaims(String paper, String preset, Engine engine) {
    super(paper, preset, engine);
  }

  @Override
  void judge() {
    baselineRules();
    baselineCohort();
    shortTerm();
  }

  private void baselineRules() {
    double eggSurvival = 1 / base.rules().emergenceValue();
    add(
        "Egg survival that gives R0 = 1",
        "0.0087",
        Numbers.significant(eggSurvival, 2),
        "within 10%",
        Claim.within(0.1, eggSurvival, 0.0087));
    double threshold = base.smoltsFromMm(1);
    add(
        "Smolting threshold on Dec 31 of age 1",
        "104 mm",
        mm(threshold),
        "within 5%",
        Claim.within(0.05, threshold, 104));
    double inMay =
        base.river()
            .lengthAfterMm(
                104,
                1,
                base.occasion(SMOLT, 1).lastDay() + 1,
                base.river().ocean().date().atAge(2));
    add(
        "A smolt of 104 mm on Dec 31, by May 1",
        "129 mm",
        mm(inMay),
        "within 5%",
        Claim.within(0.05, inMay, 129));
    add(
        "Age-0 fish that mature",
        "only the smallest and the largest",
        base.lengths(MATURE, 0),
        "one range below the average fish, and one above",
        base.ranges(MATURE, 0).size() == 2
            && base.smallMature(0)
            && Double.isFinite(base.largeMatureFromMm(0)));
    add(
        "Age-0 fish that smolt",
        "larger still",
        base.lengths(SMOLT, 0),
        "the threshold is above the start of a large maturing range",
        Double.isFinite(base.smoltsFromMm(0))
            && Margin.LENGTH_MM.rises(base.largeMatureFromMm(0), base.smoltsFromMm(0)));
    double average = base.averageMm(MATURE, 1);
    add(
        "Age-1 fish that mature",
        "only very small ones",
        base.lengths(MATURE, 1) + "; the average fish is " + mm(average),
        "some, all shorter than the average fish",
        base.smallMature(1)
            && base.ranges(MATURE, 1).stream().allMatch(range -> range.to() < average));
  }

  private void baselineCohort() {
    Mix average = base.average();
    add(
        "The average fish at age 0",
        "waits",
        percent(committingAtAge0(average)) + " commit",
        "under 1% commit",
        committingAtAge0(average) < NONE);
    add(
        "The average fish goes to sea",
        "at age 3",
        percent(average.smolting()) + " smolt; sea ages: " + Phrases.seaAges(average),
        "most smolt, and most of those at age 3",
        average.smolting() > 0.5 && average.share(Count.TO_SEA, 3) > 0.5);
    Mix mix = base.mix();
    add(
        "Fish that mature as parr",
        "few",
        percent(mix.maturing()),
        "under 10%",
        mix.maturing() < FEW);
    add(
        "Ages at which smolts go to sea",
        "none at 1, many at 2 and 3, very few at 4",
        Phrases.seaAges(mix),
        "under 1% at 1, 10% or more at each of 2 and 3, under 10% at 4",
        mix.share(Count.TO_SEA, 1) < NONE
            && mix.share(Count.TO_SEA, 2) >= FEW
            && mix.share(Count.TO_SEA, 3) >= FEW
            && mix.share(Count.TO_SEA, 4) < FEW);
  }

  private void shortTerm() {
    Creek faster = keeping(base, river(FASTER));
    Creek slower = keeping(base, river("growth.multiplier=0.8"));
    double r0 = base.rules().r0();
    add(
        "Old rules, growth at 150%",
        "younger smolts, higher fitness",
        seaAges(base, faster) + "; " + r0s(faster),
        "the age falls and R0 rises",
        later(base, faster) && Margin.RATIO.rises(r0, r0(faster)));
    add(
        "Old rules, growth at 80% (assumed)",
        "older smolts, lower fitness",
        seaAges(base, slower) + "; " + r0s(slower),
        "the age rises and R0 falls",
        later(slower, base) && Margin.RATIO.falls(r0, r0(slower)));
    add(
        "Old rules, either change: maturing at age 1 or more",
        "is not promoted",
        "%s, to %s (faster) and %s (slower)"
            .formatted(
                percent(maturingOlder(base)),
                percent(maturingOlder(faster)),
                percent(maturingOlder(slower))),
        "neither rises by 1 point",
        !Margin.SHARE.rises(
            maturingOlder(base), Math.max(maturingOlder(faster), maturingOlder(slower))));
    double before = base.mix().fates().at(Count.MATURING, 0);
    double after = faster.mix().fates().at(Count.MATURING, 0);
    add(
        "Old rules, growth at 150%: maturing at age 0",
        "more",
        percent(before) + " of fry, to " + percent(after),
        "it rises",
        Margin.SHARE.rises(before, after));
    Creek poorer = keeping(base, river(HALVED));
    add(
        "Old rules, ocean survival halved",
        "the same pathways, lower fitness",
        poorer.summary() + "; " + r0s(poorer),
        "the mix is as before and R0 falls",
        poorer.summary().equals(base.summary()) && Margin.RATIO.falls(r0, r0(poorer)));
  }
}
