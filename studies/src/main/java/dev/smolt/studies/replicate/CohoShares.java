package dev.smolt.studies.replicate;

import dev.smolt.data.internal.text.Numbers;
import dev.smolt.models.Sex;
import dev.smolt.models.SizeMortality;
import dev.smolt.models.coho.Coho;
import dev.smolt.models.coho.CohoCohort;
import dev.smolt.models.coho.CohoGrowth;
import dev.smolt.models.coho.MaturityRule;
import dev.smolt.models.coho.MortalitySchedule;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The coho paper's claims on what moves the shares of early males and late females. */
final class CohoShares {
  static final List<Double> CLUMPINGS = List.of(0.0, 0.15, 0.25, 0.35);

  private final List<Coho> byClumping;
  private final List<Coho> byFood;
  private final List<Coho> byMeanK;
  private final List<Coho> byStreamSchedule;
  private final List<Coho> bySeaSchedule;
  private final List<Coho> bySeaSurvival;

  /** Varies one thing at a time from the preset. */
  CohoShares(Coho coho) {
    CohoGrowth growth = coho.growth();
    SizeMortality stream = coho.streamMortality();
    SizeMortality sea = coho.seaMortality();
    byClumping =
        CLUMPINGS.stream().map(clumping -> Snover2006.withClumping(coho, clumping)).toList();
    byFood =
        Stream.of(6.2, 6.4, 6.6)
            .map(food -> coho.withGrowth(growth.withSea(food, growth.seaClumping())))
            .toList();
    byMeanK = Stream.of(0.06, 0.07, 0.08).map(k -> coho.withGrowth(growth.withMeanK(k))).toList();
    byStreamSchedule =
        MortalitySchedule.STREAM.stream()
            .map(row -> coho.withMortality(row.mortality(), sea))
            .toList();
    bySeaSchedule =
        MortalitySchedule.SEA.stream()
            .map(row -> coho.withMortality(stream, row.mortality()))
            .toList();
    // The paper gives no m0 and m1 for 6% and 10%, so both are scaled from those for 8%.
    bySeaSurvival =
        Stream.of(0.06, 0.08, 0.10)
            .map(survival -> Math.log(survival) / Math.log(0.08))
            .map(
                scale ->
                    coho.withMortality(
                        stream, new SizeMortality(scale * sea.m0(), scale * sea.m1())))
            .toList();
  }

  List<Claim> claims() {
    return Stream.concat(earlyMales().stream(), lateFemales().stream()).toList();
  }

  private List<Claim> earlyMales() {
    Function<List<Coho>, Trend> early = cases -> Trend.of("Males of age 2", Sex.MALE, 2, cases);
    Trend clumping = early.apply(byClumping);
    Trend food = early.apply(byFood);
    Trend meanK = early.apply(byMeanK);
    Trend stream = early.apply(byStreamSchedule);
    Trend sea = early.apply(bySeaSchedule);
    Trend survival = early.apply(bySeaSurvival);
    List<Trend> ranked = List.of(clumping, meanK, food, stream, sea);
    double weaker = Math.max(food.factor(), Math.max(stream.factor(), sea.factor()));
    return List.of(
        clumping.claim(
            "as ψ goes from 0 to 0.35",
            "fall about tenfold",
            "falls 5- to 20-fold",
            clumping.falls() && clumping.by(5, 20)),
        food.claim(
            "as food at sea goes from 6.2 to 6.6",
            "about halve",
            "falls 1.5- to 3-fold",
            food.falls() && food.by(1.5, 3)),
        meanK.claim(
            "as the mean k goes from 0.06 to 0.08",
            "rise nearly tenfold",
            "rises 5- to 20-fold",
            meanK.rises() && meanK.by(5, 20)),
        stream.claim(
            "as stream mortality ignores size more",
            "fall, at most by half",
            "falls at most 2-fold",
            stream.falls() && stream.by(1, 2)),
        sea.claim(
            "as sea mortality ignores size more",
            "rise, at most to double",
            "rises at most 2-fold",
            sea.rises() && sea.by(1, 2)),
        survival.claim("as sea survival goes from 6% to 10%", "fall", "falls", survival.falls()),
        Snover2006.claim(
            "Effects on males of age 2 of ψ, the mean k, food, and the stream and sea schedules",
            "ψ is the greatest, then the mean k",
            ranked.stream()
                .map(trend -> Numbers.fixed(trend.factor(), 1))
                .collect(Collectors.joining(", ", "factors of ", "")),
            "that order",
            Margin.RATIO.falls(clumping.factor(), meanK.factor())
                && Margin.RATIO.falls(meanK.factor(), weaker)));
  }

  private List<Claim> lateFemales() {
    Function<List<Coho>, Trend> late = cases -> Trend.of("Females of age 4", Sex.FEMALE, 4, cases);
    Trend early = Trend.of("Females of age 2", Sex.FEMALE, 2, byClumping);
    Trend sea = late.apply(bySeaSchedule);
    Trend survival = late.apply(bySeaSurvival);
    Trend meanK = late.apply(byMeanK);
    return List.of(
        early.claim(
            "as ψ goes from 0 to 0.35",
            "rare",
            "always under 10% of spawners",
            early.greatest() < 0.1),
        sea.claim(
            "as sea mortality ignores size more",
            "fall more than tenfold",
            "falls over 10-fold",
            sea.falls() && sea.factor() > 10),
        late.apply(byClumping).changesLittle("as ψ goes from 0 to 0.35"),
        late.apply(byFood).changesLittle("as food at sea goes from 6.2 to 6.6"),
        late.apply(byStreamSchedule).changesLittle("as stream mortality ignores size more"),
        survival.claim("as sea survival goes from 6% to 10%", "rise", "rises", survival.rises()),
        meanK.claim("as the mean k goes from 0.06 to 0.08", "fall", "falls", meanK.falls()));
  }

  /** One age's share of spawners, along a series of populations. */
  private record Trend(String who, double first, double last, double least, double greatest) {
    static Trend of(String who, Sex sex, int age, List<Coho> cases) {
      List<Double> shares =
          cases.stream()
              .map(
                  coho ->
                      CohoCohort.exact(coho, MaturityRule.optimal(coho, sex)).shareOfSpawners(age))
              .toList();
      return new Trend(
          who,
          shares.get(0),
          shares.get(shares.size() - 1),
          Collections.min(shares),
          Collections.max(shares));
    }

    boolean rises() {
      return Margin.SHARE.rises(first, last);
    }

    boolean falls() {
      return Margin.SHARE.falls(first, last);
    }

    double factor() {
      return greatest / least;
    }

    boolean by(double low, double high) {
      return factor() >= low && factor() <= high;
    }

    Claim changesLittle(String as) {
      return claim(as, "change little", "changes at most 2-fold", by(1, 2));
    }

    Claim claim(String as, String published, String criterion, boolean agrees) {
      String fold = factor() < 1000 ? " (" + Numbers.fixed(factor(), 1) + "-fold)" : "";
      return Snover2006.claim(
          who + ", " + as,
          published,
          Numbers.percent(first) + " to " + Numbers.percent(last) + fold,
          criterion,
          agrees);
    }
  }
}
