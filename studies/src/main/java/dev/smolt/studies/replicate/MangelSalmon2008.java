package dev.smolt.studies.replicate;

import dev.smolt.data.internal.text.Numbers;
import dev.smolt.models.Sex;
import dev.smolt.models.atlantic.AtlanticSalmon;
import dev.smolt.models.atlantic.SalmonCohort;
import dev.smolt.models.atlantic.SalmonLife;
import dev.smolt.models.atlantic.SalmonLife.Stage;
import dev.smolt.models.coho.Coho;
import dev.smolt.models.coho.CohoGrowth;
import dev.smolt.studies.Engine;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** What Mangel and Satterthwaite 2008 say of coho and of Atlantic salmon, all of it qualitative. */
final class MangelSalmon2008 implements Paper {
  private static final String ATLANTIC = "atlantic-salmon-switches";
  private static final int FISH = 4000;

  @Override
  public String name() {
    return "mangel-2008-salmon";
  }

  @Override
  public String citation() {
    return "Mangel and Satterthwaite 2008, Bull. Mar. Sci. 83:107, on coho and Atlantic salmon";
  }

  @Override
  public String remark() {
    return "Every Atlantic salmon value is assumed, so agreement shows only that the switches can give these patterns.";
  }

  @Override
  public List<Claim> claims(Engine engine) {
    return List.of(crossing(), commonLives(engine), mistakes(), earlyMales(engine));
  }

  private Claim crossing() {
    CohoGrowth growth =
        Paper.preset(Coho.class, Snover2006.PRESET, "growth.sea_clumping=0").growth();
    DoubleUnaryOperator lead = month -> growth.lengthCm(0.10, month) - growth.lengthCm(0.04, month);
    double[] leads = DoubleStream.of(12, 15, 18, 30).map(lead).toArray();
    return new Claim(
        name(),
        Snover2006.PRESET,
        "With E = 6.4 at sea, the lead in length of k = 0.10 over k = 0.04 (Figure 6)",
        "trajectories cross, so adult length can rise or fall with smolt length",
        Arrays.stream(leads)
            .mapToObj(cm -> Numbers.fixed(cm, 1))
            .collect(Collectors.joining(", ", "", " cm after 0, 3, 6 and 18 months at sea")),
        "positive early at sea, and negative later",
        Margin.LENGTH_MM.rises(0, 10 * leads[1]) && Margin.LENGTH_MM.falls(0, 10 * leads[3]));
  }

  private Claim commonLives(Engine engine) {
    SalmonCohort cohort = SalmonCohort.simulate(salmon(), FISH, 1, engine.threads());
    double[] shares = {
      cohort.share(Stage.SMOLT, 1),
      cohort.share(Stage.SMOLT, 2),
      cohort.share(Stage.ADULT, 1),
      1 - cohort.share(Stage.ADULT, 1)
    };
    double parr = cohort.perFry(Stage.MATURE_PARR);
    return new Claim(
        name(),
        ATLANTIC,
        "Three switches give the common life histories (Figures 1 and 2)",
        "mature parr, smolts of ages 1 and 2, grilse and older adults",
        Numbers.percent(parr)
            + " of fry mature as parr; smolts "
            + Numbers.percent(shares[0])
            + " and "
            + Numbers.percent(shares[1])
            + "; adults "
            + Numbers.percent(shares[2])
            + " and "
            + Numbers.percent(shares[3]),
        "mature parr occur, and each share is over 1%",
        parr > 0 && Arrays.stream(shares).allMatch(share -> share > 0.01));
  }

  private Claim mistakes() {
    AtlanticSalmon salmon = salmon();
    RandomGenerator random = new SplittableRandom(1);
    double undone =
        Stream.generate(() -> SalmonLife.draw(salmon, random))
            .limit(FISH)
            .flatMap(life -> life.readings().stream())
            .filter(reading -> reading.which() == SalmonLife.Switch.G2 && reading.age() > 0)
            .mapToDouble(reading -> reading.on() ? 0 : 1)
            .average()
            .orElse(Double.NaN);
    return new Claim(
        name(),
        ATLANTIC,
        "Fish that start to mature in November and stop in April",
        "some do",
        Numbers.percent(undone) + " of starts are undone",
        "from 1% to 99%",
        undone > 0.01 && undone < 0.99);
  }

  private Claim earlyMales(Engine engine) {
    ToDoubleFunction<AtlanticSalmon> atAgeZero =
        salmon ->
            SalmonCohort.simulate(salmon, FISH, 1, engine.threads()).groups().stream()
                .filter(
                    group ->
                        group.stage() == Stage.MATURE_PARR
                            && group.years() == 0
                            && group.sex() == Sex.MALE)
                .mapToDouble(group -> 2 * group.perFry())
                .sum();
    String noDeaths = "mortality.stream={ m0 = 0, m1 = 0 }";
    double usual = atAgeZero.applyAsDouble(salmon(noDeaths));
    double warmed =
        atAgeZero.applyAsDouble(
            salmon(
                noDeaths,
                "emergence.month=2",
                "growth.stream.feeding=[1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1]"));
    return new Claim(
        name(),
        ATLANTIC,
        "Males that mature at age 0 when fed fully from February, with no deaths (after Adams and Thorpe 1989)",
        "about 10% of fish, all male",
        Numbers.percent(warmed)
            + " of males, against "
            + Numbers.percent(usual)
            + " under the preset's seasons",
        "from 10% to 40% of males",
        warmed >= 0.1 && warmed <= 0.4);
  }

  private static AtlanticSalmon salmon(String... overrides) {
    return Paper.preset(AtlanticSalmon.class, ATLANTIC, overrides);
  }
}
