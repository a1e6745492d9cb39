package dev.smolt.report.internal.river;

import dev.smolt.data.internal.text.Numbers;
import dev.smolt.studies.internal.river.Misses;
import dev.smolt.studies.internal.river.Score;
import java.util.ArrayList;
import java.util.List;

/**
 * Where a model misses one thing that a survey shows, in sentences.
 *
 * @param what such as "the lengths in survey.csv"
 * @param misses a sentence for each
 * @param hopeless whether the model gives most of the survey's fish no chance
 * @param tooFew whether the survey has too few fish to show a miss
 */
record MissWords(String what, List<String> misses, boolean hopeless, boolean tooFew) {
  /** What a miss is. */
  static final String RULE =
      "A miss is named if it is in a group of %d fish or more, is over %s standard errors, and also matters: %s mm in a mean, a factor of %s in an SD, or %s points in a share. To show no miss is not to be right."
          .formatted(
              Misses.FEW,
              Numbers.plain(Misses.SURE),
              Numbers.plain(Misses.MATTERS_MM),
              Numbers.plain(Misses.MATTERS_RATIO),
              Numbers.plain(100 * Misses.MATTERS_SHARE));

  private static final int MOST_MISSES = 3;

  /** One for each thing that the survey shows. */
  static List<MissWords> of(Score score) {
    Misses misses = Misses.of(score);
    List<MissWords> all = new ArrayList<>();
    if (!score.lengths().isEmpty()) {
      all.add(of(score, "lengths", misses.lengths().stream().map(MissWords::lengths).toList()));
    }
    if (score.ages().seen().fish() > 0) {
      all.add(of(score, "smolt ages", misses.ages().stream().map(MissWords::age).toList()));
    }
    if (score.measured().seen().fish() > 0) {
      all.add(of(score, "choices", misses.choices().stream().map(MissWords::choice).toList()));
    }
    return all;
  }

  private static MissWords of(Score score, String thing, List<String> misses) {
    return new MissWords(
        "the " + thing + " in " + score.survey().file().getFileName(),
        misses,
        score.isHopeless(),
        score.survey().size() < Misses.FEW);
  }

  /** What all the surveys come to. */
  static String verdict(List<Score> scores) {
    List<String> missed = new ArrayList<>();
    List<String> met = new ArrayList<>();
    List<String> untold = new ArrayList<>();
    scores.stream()
        .flatMap(score -> of(score).stream())
        .forEach(one -> (one.isMissed() ? missed : one.tooFew ? untold : met).add(one.what));
    return (sentence("The model misses %s. ", missed)
            + sentence(
                (missed.isEmpty() ? "The model" : "It") + " shows no clear miss of %s. ", met)
            + sentence("There are too few fish to judge %s.", untold))
        .strip();
  }

  boolean isMissed() {
    return hopeless || !misses.isEmpty();
  }

  /** The worst misses, if it {@link #isMissed}. */
  String finding() {
    if (misses.isEmpty()) {
      return "The model misses " + what + " altogether.";
    }
    int named = Math.min(MOST_MISSES, misses.size());
    return "Of %s, it misses these. %s%s"
        .formatted(
            what,
            String.join(" ", misses.subList(0, named)),
            misses.size() > named ? " The table shows " + (misses.size() - named) + " more." : "");
  }

  /** A class of length, from its least. */
  static String lengthClass(int fromMm) {
    return fromMm + " to " + (fromMm + Misses.CLASS_MM - 1);
  }

  private static String sentence(String form, List<String> things) {
    if (things.isEmpty()) {
      return "";
    }
    int last = things.size() - 1;
    String others = last == 0 ? "" : String.join(", ", things.subList(0, last)) + " and ";
    return form.formatted(others + things.get(last));
  }

  private static String lengths(Misses.Lengths miss) {
    String group = ScoreReport.words(miss.when());
    if (miss.absent()) {
      return group + ": the model has no such fish.";
    }
    List<String> faults = new ArrayList<>();
    if (miss.inMean()) {
      double gap = miss.model().mean() - miss.seen().mean();
      faults.add(
          "are %s mm too %s (%s against %s)"
              .formatted(
                  Numbers.fixed(Math.abs(gap), 0),
                  gap > 0 ? "long" : "short",
                  Numbers.fixed(miss.model().mean(), 0),
                  Numbers.fixed(miss.seen().mean(), 0)));
    }
    if (miss.inSd()) {
      faults.add(
          "vary too %s (an SD of %s mm against %s)"
              .formatted(
                  miss.model().sd() > miss.seen().sd() ? "much" : "little",
                  Numbers.fixed(miss.model().sd(), 0),
                  Numbers.fixed(miss.seen().sd(), 0)));
    }
    return group + ": the model's fish " + String.join(", and ", faults) + ".";
  }

  private static String age(Misses.Share miss) {
    return "%s leave at age %d, where the model has %s."
        .formatted(Numbers.percent(miss.seen()), miss.at(), Numbers.percent(miss.model()));
  }

  private static String choice(Misses.Share miss) {
    return "Of the fish of %s mm, %s smolted, where the model has %s."
        .formatted(
            lengthClass(miss.at()), Numbers.percent(miss.seen()), Numbers.percent(miss.model()));
  }
}
