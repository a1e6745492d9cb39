package dev.smolt.report.internal.answer;

import dev.smolt.data.internal.text.Numbers;
import java.util.Arrays;
import java.util.List;

/** What a changed river does to R0, or to what stands for it, as a comparison's answer. */
public final class Change {
  /** What a model that finds its rules means by old and new ones. */
  public static final String RULES =
      "The old rules are those that are best in the baseline, which the fish keep at first. The new rules are those that are best in the changed river; the model does not say how long they would take to evolve.";

  /** A smaller share than this may be the grid's error. */
  private static final double LEAST = 1e-4;

  private final String subject;
  private final double[] values;
  private List<String> asides = List.of("", "");
  private String later = "Once new rules have evolved";

  /** The values are of the baseline, of the old rules, and of any new rules. */
  public Change(String subject, double... values) {
    this.subject = subject;
    this.values = Arrays.copyOf(values, values.length);
  }

  /** With words, such as an interval in brackets, to follow the size of each change. */
  public Change withAsides(List<String> words) {
    asides = words;
    return this;
  }

  /** Where the new rules are given by the user, and do not evolve. */
  public Change withGivenRules() {
    later = "With the new thresholds that were given";
    return this;
  }

  /** A sentence for the old rules, and one for any new ones. */
  public String inWords() {
    String first =
        isReal(values[0], values[1])
            ? "%s %s%s, from %s to %s"
                .formatted(
                    values[1] > values[0] ? "raises" : "lowers",
                    subject,
                    (values[0] > 0 ? " by " + size(1) : "") + asides.get(0),
                    text(0),
                    text(1))
            : "leaves %s at %s%s".formatted(subject, text(0), asides.get(0));
    String old = "While the fish keep their old rules, the change " + first + ".";
    return values.length < 3 ? old : old + " " + later + ", " + subject + " is " + second() + ".";
  }

  private String second() {
    if (!isReal(values[0], values[2])) {
      return text(2) + ", as in the baseline" + asides.get(1);
    }
    return "%s, which is %s%s the baseline%s"
        .formatted(
            text(2),
            values[0] > 0 ? size(2) + " " : "",
            values[2] > values[0] ? "above" : "below",
            asides.get(1));
  }

  static boolean isReal(double before, double after) {
    return Math.abs(after - before) > LEAST * Math.abs(before);
  }

  private String size(int inCase) {
    return Numbers.percent(Math.abs(values[inCase] / values[0] - 1));
  }

  private String text(int inCase) {
    return Numbers.significant(values[inCase], R0Words.digits(4, values));
  }
}
