package dev.smolt.studies.replicate;

import dev.smolt.data.internal.text.BadInputException;
import dev.smolt.data.internal.text.Spelling;
import dev.smolt.studies.Engine;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * One paper's published results beside Smolt's.
 *
 * @param name such as {@code satterthwaite-2009}
 * @param citation its authors, year and journal
 * @param remark what a reader must know to judge the verdicts; may be empty
 * @param claims each result, with its verdict
 */
public record Replication(String name, String citation, String remark, List<Claim> claims) {
  /** How every claim that something rises or falls is judged, in a sentence. */
  public static final String RULE_OF_DIRECTIONS = Margin.RULE;

  private static final List<Paper> PAPERS =
      List.of(
          new Satterthwaite2009(),
          new MangelSalmon2008(),
          new Snover2006(),
          new TeachingChapter(),
          new MangelSteelhead2008());

  /** Judges the papers with some text in their names, such as a year; with null, all of them. */
  public static List<Replication> of(@Nullable String name, Engine engine) {
    return engine.each(
        "Replicating",
        name == null ? PAPERS : named(name),
        p -> new Replication(p.name(), p.citation(), p.remark(), p.claims(engine)));
  }

  private static List<Paper> named(String typed) {
    String name = typed.toLowerCase(Locale.ROOT);
    List<Paper> found = PAPERS.stream().filter(paper -> paper.name().contains(name)).toList();
    if (found.isEmpty()) {
      List<String> names = PAPERS.stream().map(Paper::name).toList();
      throw new BadInputException("PAPER is " + typed + "; " + Spelling.suggestion(name, names));
    }
    return found;
  }
}
