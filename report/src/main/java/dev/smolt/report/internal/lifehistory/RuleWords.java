package dev.smolt.report.internal.lifehistory;

import dev.smolt.data.internal.text.Numbers;
import dev.smolt.models.lifehistory.Doubt;
import dev.smolt.models.lifehistory.Fates;
import dev.smolt.models.lifehistory.Fates.Count;
import dev.smolt.models.lifehistory.Judgement;
import dev.smolt.models.lifehistory.LifeHistory;
import dev.smolt.models.lifehistory.Mix;
import dev.smolt.models.lifehistory.Occasion;
import dev.smolt.models.lifehistory.Rules;
import dev.smolt.report.internal.scenario.KeyWords;
import dev.smolt.studies.internal.Phrases;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;

/** Rules as a biologist would say them. */
final class RuleWords {
  /** The terms that a report of rules uses. */
  static final String TERMS =
      "A window is a time of year at whose end a young fish either waits or commits: it settles for good on smolting (going to sea) or on maturing in the stream. A rule says which fish commit, and the best rules are those that leave the most offspring.";

  private static final int MOST_CLAUSES = 4;

  /** A share of a cohort that is too small to qualify a sentence for. */
  private static final double FEW = 0.005;

  private RuleWords() {}

  /** One sentence for each window, with ages that follow the same rule taken together. */
  static List<String> sentences(Rules rules, ShownAges shown) {
    return shown.byWindow(rules.river()).stream().map(ages -> sentence(rules, ages)).toList();
  }

  private static String sentence(Rules rules, List<Occasion> ages) {
    List<AgeSpan> spans = AgeSpan.of(ages, occasion -> who(rules, occasion));
    List<String> clauses = new ArrayList<>();
    spans.stream()
        .limit(MOST_CLAUSES)
        .forEach(span -> clauses.add("at " + span.words() + ", " + who(rules, span.first())));
    if (spans.size() > MOST_CLAUSES) {
      clauses.add("later, as in the table");
    }
    Occasion any = ages.get(0);
    String act =
        switch (any.choice()) {
          case SMOLT ->
              any.inLagoon() ? "commit to smolting from the lagoon" : "commit to smolting";
          case MATURE -> "commit to maturing in the stream";
          case LAGOON -> "move to the lagoon";
        };
    if (spans.size() == 1 && who(rules, any).equals("none")) {
      return "On %s no fish should %s at %s."
          .formatted(any.window().closes(), act, spans.get(0).words());
    }
    String rest = any.inLagoon() ? "go back to the stream" : "wait";
    return "On "
        + any.window().closes()
        + (rules.river().variation().judgement().isExact()
            ? " these fish "
            : " these fish do best to ")
        + act
        + ": "
        + String.join("; ", clauses)
        + (spans.size() == 1 && who(rules, any).equals("all") ? "." : ". The rest " + rest + ".");
  }

  /** The life history that a cohort's survivors follow, as a sentence. */
  static String course(LifeHistory river, Fates fates) {
    Mix mix = new Mix(fates);
    String toSea = "go to sea" + commonestAge(fates, Count.TO_SEA);
    String stay =
        "mature in the stream, deciding"
            + commonestAge(fates, Count.MATURING).replaceFirst("^,", "");
    if (fates.total(Count.MATURING) == 0 && Doubt.isNoSmolts(fates.total(Count.TO_SEA))) {
      return "No fish lives to go to sea or to mature in the stream.";
    }
    String start =
        river.variation().judgement().isExact() ? "Under the best rules, " : "In this scenario, ";
    if (Math.min(mix.smolting(), mix.maturing()) < FEW) {
      return start + "the fish that survive " + (mix.smolting() > FEW ? toSea : stay) + ".";
    }
    return mix.smolting() >= mix.maturing()
        ? start + "most fish that survive " + toSea + ", and the rest mature in the stream."
        : start + "most fish that survive " + stay + ", and the rest go to sea.";
  }

  /** How a river's fish stray from the best thresholds, as a sentence, if they do. */
  static Optional<String> departure(LifeHistory river) {
    Judgement judgement = river.variation().judgement();
    if (judgement.isExact()) {
      return Optional.empty();
    }
    double shiftMm = judgement.shiftMm();
    List<String> ways = new ArrayList<>();
    if (shiftMm != 0) {
      ways.add(
          "lie "
              + Numbers.significant(Math.abs(shiftMm), 3)
              + (shiftMm > 0 ? " mm higher" : " mm lower"));
    }
    if (judgement.sdMm() > 0) {
      ways.add("scatter with an SD of " + Numbers.significant(judgement.sdMm(), 3) + " mm");
    }
    return Optional.of(
        "The thresholds shown are the best ones. Those of the scenario's fish "
            + String.join(" and ", ways)
            + ".");
  }

  /** The same, to end a caption. */
  static String departureCaption(LifeHistory river) {
    return departure(river).map(sentence -> " " + sentence).orElse("");
  }

  /** As in {@code " at age 2"}, or {@code ", most often at age 2"}. */
  static String commonestAge(Fates fates, Count count) {
    int age =
        IntStream.rangeClosed(0, fates.lastAge())
            .boxed()
            .max(Comparator.comparingDouble(each -> fates.at(count, each)))
            .orElse(0);
    return (new Mix(fates).share(count, age) > 1 - FEW ? "" : ", most often") + " at age " + age;
  }

  /** The window's name as words, with the habitat if that is not the stream. */
  static String window(Occasion occasion) {
    return KeyWords.raised(KeyWords.name(occasion.window().name())) + habitat(occasion);
  }

  /** As in {@code first maturity window}. */
  static String theWindow(Occasion occasion) {
    String name = KeyWords.name(occasion.window().name());
    return name
        + (name.toLowerCase(Locale.ROOT).contains("window") ? "" : " window")
        + habitat(occasion);
  }

  private static String habitat(Occasion occasion) {
    return occasion.inLagoon() ? " in the lagoon" : "";
  }

  /** Who commits, to the nearest mm, as in {@code those of 106 mm and up}. */
  static String who(Rules rules, Occasion occasion) {
    String ranges = String.join(" or ", Phrases.ranges(rules, occasion, 0, "", "none"));
    if (ranges.isEmpty() || ranges.equals("none")) {
      return ranges.isEmpty() ? "all" : ranges;
    }
    ranges = ranges.replaceFirst("^(up to \\S+) or ", "$1 mm or of ");
    return (ranges.startsWith("up to") ? "those " : "those of ")
        + (ranges.endsWith(" and up") ? ranges.replace(" and up", " mm and up") : ranges + " mm");
  }
}
