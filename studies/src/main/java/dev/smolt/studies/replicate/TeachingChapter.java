package dev.smolt.studies.replicate;

import dev.smolt.data.internal.text.Numbers;
import dev.smolt.models.teaching.Lesson;
import dev.smolt.models.teaching.TeachingRules;
import dev.smolt.models.teaching.WindowGrowth;
import dev.smolt.studies.Engine;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The chapter with the monthly teaching model. Its text states few numbers. */
final class TeachingChapter implements Paper {
  private static final String PRESET = "teaching-model";

  @Override
  public String name() {
    return "mangel-teaching-chapter";
  }

  @Override
  public String citation() {
    return "Mangel and Satterthwaite, \"Modeling Anadromous Salmonid Life-history\"";
  }

  @Override
  public String remark() {
    return "Its Figure 11.5 was not to hand, so these claims come from its text.";
  }

  @Override
  public List<Claim> claims(Engine engine) {
    TeachingRules usual =
        engine.run(
            backend -> TeachingRules.solve(Paper.preset(Lesson.class, PRESET).model(), backend));
    TeachingRules harsh =
        engine.run(
            backend ->
                TeachingRules.solve(
                    Paper.preset(Lesson.class, PRESET, "ocean.l50_mm=135").model(), backend));
    List<Integer> young = Stream.of(1, 2, 3).map(age -> threshold(usual, age)).toList();
    int last = threshold(usual, 4);
    double sd = windowSd(usual.model().growth().window());
    return List.of(
        claim(
            "The threshold is the same at ages 1 to 3",
            "the same",
            young.stream().map(String::valueOf).collect(Collectors.joining(", ")) + " mm",
            "equal in whole mm",
            Set.copyOf(young).size() == 1),
        claim(
            "At age 4 every fish smolts",
            "all",
            "from " + last + " mm",
            "from the fry's length",
            last <= usual.model().fryMm()),
        claim(
            "Raising L50 from 120 to 135 mm raises the threshold",
            "higher",
            young.get(0) + " to " + threshold(harsh, 1) + " mm",
            "higher",
            Margin.LENGTH_MM.rises(young.get(0), threshold(harsh, 1))),
        claim(
            "With L50 = 135 mm, a fish of 40 mm smolts if it grows most (implied)",
            "80 mm or less",
            threshold(harsh, 1) + " mm",
            "80 mm or less",
            threshold(harsh, 1) <= 80),
        claim(
            "SD of growth in the window, by equation 11.2",
            "about 7.5 mm",
            Numbers.fixed(sd, 1) + " mm",
            "within 10%",
            Claim.within(0.1, sd, 7.5)));
  }

  private static int threshold(TeachingRules rules, int age) {
    return (int) Math.ceil(rules.smoltingThresholdMm(age).orElseThrow());
  }

  private static double windowSd(WindowGrowth window) {
    double[] chances = window.chances();
    return Math.sqrt(
        IntStream.range(0, chances.length)
            .mapToDouble(k -> chances[k] * Math.pow(window.minMm() + k - window.meanMm(), 2))
            .sum());
  }

  private Claim claim(
      String claim, String published, String computed, String criterion, boolean agrees) {
    return new Claim(name(), PRESET, claim, published, computed, criterion, agrees);
  }
}
