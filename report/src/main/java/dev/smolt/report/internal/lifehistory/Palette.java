package dev.smolt.report.internal.lifehistory;

import dev.smolt.models.lifehistory.Choice;
import dev.smolt.models.lifehistory.Fates;
import dev.smolt.models.lifehistory.Fates.Count;
import dev.smolt.models.lifehistory.Mix;
import dev.smolt.models.lifehistory.Occasion;
import dev.smolt.report.internal.figure.Colour;
import java.util.List;
import java.util.stream.IntStream;

/** The colours and labels that the figures share. */
final class Palette {
  static final String LENGTH = "Fork length (mm)";

  /** Neighbours differ in grey too, and none is the colour of maturing, which is beside them. */
  private static final List<Colour> BY_AGE =
      List.of(Colour.BLUE, Colour.SKY, Colour.GREEN, Colour.YELLOW, Colour.BLACK);

  /** Ages at sea entry that share a colour: one age, or all from some age on. */
  record SeaAges(int first, int last, Colour colour) {
    String words() {
      return "age " + first + (last > first ? " or more" : "");
    }

    double sum(Fates fates, Count count) {
      return in(fates).mapToDouble(age -> fates.at(count, age)).sum();
    }

    IntStream in(Fates fates) {
      return IntStream.rangeClosed(first, Math.min(last, fates.lastAge()));
    }
  }

  private Palette() {}

  static Colour of(Choice choice) {
    return switch (choice) {
      case SMOLT -> Colour.BLUE;
      case MATURE -> Colour.ORANGE;
      case LAGOON -> Colour.GREEN;
    };
  }

  static String name(Choice choice) {
    return switch (choice) {
      case SMOLT -> "Smolt";
      case MATURE -> "Mature";
      case LAGOON -> "Move to the lagoon";
    };
  }

  /** What a fish that does not commit does. */
  static String otherwise(Occasion occasion) {
    return occasion.inLagoon() ? "Go back to the stream" : "Wait";
  }

  /** The ages at which any of these cohorts sends a visible share of its smolts to sea. */
  static List<SeaAges> seaAges(List<Fates> cohorts) {
    int[] ages =
        cohorts.stream()
            .flatMapToInt(
                fates ->
                    IntStream.rangeClosed(0, fates.lastAge())
                        .filter(age -> new Mix(fates).share(Count.TO_SEA, age) >= 0.001))
            .distinct()
            .sorted()
            .toArray();
    int count = Math.min(ages.length, BY_AGE.size());
    return IntStream.range(0, count)
        .mapToObj(
            i ->
                new SeaAges(
                    ages[i], i == count - 1 ? ages[ages.length - 1] : ages[i], BY_AGE.get(i)))
        .toList();
  }
}
