package dev.smolt.report.internal.output;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.smolt.data.internal.text.AtomicFile;
import dev.smolt.report.internal.figure.Figure;
import dev.smolt.scenarios.Scenario;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a command found, ready for the terminal, for {@code --json} and for {@code --out}.
 *
 * <p>Files and figures are given as lambdas, which run only if a folder is written. All text is
 * plain: each form escapes it as it needs.
 */
public final class Results {
  static final String RESTS_ON = "What it rests on";

  final String title;
  final List<String> findings = new ArrayList<>();
  final List<String> bases = new ArrayList<>();
  final List<String> closings = new ArrayList<>();
  final List<String> signOffs = new ArrayList<>();
  final List<String> warnings = new ArrayList<>();
  final List<String> notices = new ArrayList<>();
  final List<TextTable> terminalTables = new ArrayList<>();
  final List<TextTable> reportTables = new ArrayList<>();
  final List<Supplier<TextTable>> basisTables = new ArrayList<>();
  final Map<String, Supplier<TextTable>> appendices = new LinkedHashMap<>();
  final Map<String, String> listings = new LinkedHashMap<>();
  final Map<String, String> details = new LinkedHashMap<>();
  final Map<String, AtomicFile.Text> files = new LinkedHashMap<>();
  final Map<String, Scenario<?>> scenarios = new LinkedHashMap<>();
  final Map<String, Captioned> figures = new LinkedHashMap<>();
  private final ObjectNode json = JsonNodeFactory.instance.objectNode();
  String answer = "";
  String note = "";
  String command = "";
  private String lastBasis = "";

  record Captioned(String caption, Supplier<Figure> figure) {}

  /** Takes the rows of a CSV file, one at a time. */
  @FunctionalInterface
  public interface Rows {
    /** Writes one row; see {@link Csv#row}. */
    void add(@Nullable Object... cells);
  }

  /** Empty results, under a title that heads the terminal text and the report. */
  public Results(String title) {
    this.title = title;
  }

  /** What heads them. */
  public String title() {
    return title;
  }

  /**
   * Sets what the results come to, in a plain sentence or two that open them. A later answer, such
   * as one with an interval, takes the place of an earlier one.
   */
  public Results answer(String sentences) {
    answer = sentences;
    return this;
  }

  /** Adds a sentence to what the answer rests on: whom it counts, what it assumes or means. */
  public Results basis(String sentence) {
    if (!bases.contains(sentence)) {
      bases.add(sentence);
    }
    return this;
  }

  /** Takes back a basis that has ceased to hold. */
  public Results withdraw(String basis) {
    bases.remove(basis);
    return this;
  }

  /** Sets the sentence that ends what the answer rests on, and so leads to its tables. */
  public Results lastBasis(String sentence) {
    lastBasis = sentence;
    return this;
  }

  /** Adds a table to what the answer rests on, in the report alone. */
  public Results basisTable(Supplier<TextTable> table) {
    basisTables.add(table);
    return this;
  }

  /** Sets what a scenario's author wants every user told: on stderr, and first among the bases. */
  public Results note(String sentences) {
    note = sentences;
    return this;
  }

  /** Sets the command line that the report shows. */
  public Results command(String typed) {
    command = typed;
    return this;
  }

  /** Adds a long table to the end of the report, folded away under a title. */
  public Results appendix(String heading, Supplier<TextTable> table) {
    appendices.put(heading, table);
    return this;
  }

  /** The note, and then the bases. */
  List<String> restsOn() {
    return Stream.of(List.of(note), bases, List.of(lastBasis))
        .flatMap(List::stream)
        .filter(sentence -> !sentence.isEmpty())
        .toList();
  }

  /** The answer, and then the other findings. */
  List<String> opening() {
    return Stream.concat(Stream.of(answer), findings.stream()).filter(s -> !s.isEmpty()).toList();
  }

  /** Adds a sentence to those that follow the answer. */
  public Results finding(String sentence) {
    findings.add(sentence);
    return this;
  }

  /** Adds a remark under the tables. */
  public Results closing(String sentence) {
    closings.add(sentence);
    return this;
  }

  /** Adds a last line to the terminal text alone, such as how long the work took. */
  public Results signOff(String sentence) {
    signOffs.add(sentence);
    return this;
  }

  /** Adds a reason to doubt the results: on stderr, in the report and in the JSON. */
  public Results warning(String sentence) {
    if (!warnings.contains(sentence)) {
      warnings.add(sentence);
    }
    return this;
  }

  /** Adds a remark on the run, such as rows left out: on stderr, and at the foot of the report. */
  public Results notice(String sentence) {
    notices.add(sentence);
    return this;
  }

  /** Adds a small table to the terminal text and the report. */
  public Results table(TextTable table) {
    terminalTables.add(table);
    return reportTable(table);
  }

  /** Adds a table to the report alone. */
  public Results reportTable(TextTable table) {
    reportTables.add(table);
    return this;
  }

  /** Adds lines to be copied as they are, such as TOML, after the tables. */
  public Results listing(String title, String lines) {
    listings.put(title, lines);
    return this;
  }

  /** Records how the results were made, such as the seed, at the foot of the report. */
  public Results detail(String name, Object value) {
    details.put(name, value.toString());
    return this;
  }

  /**
   * The object that {@code --json} prints, to be filled in. Numbers that are not finite print as
   * null. The title and the sentences are added unless it has their keys.
   */
  public ObjectNode json() {
    return json;
  }

  /** Adds a tidy table such as {@code thresholds.csv}, whose rows stream straight to the file. */
  public Results csv(String fileName, List<String> columns, Consumer<Rows> rows) {
    files.put(fileName, writer -> Csv.write(writer, columns, rows));
    return this;
  }

  /** Whether there is a reason to doubt the results so far. */
  public boolean hasWarnings() {
    return !warnings.isEmpty();
  }

  /** Whether a remark has said something already. */
  public boolean hasNoticeOf(String phrase) {
    return note.contains(phrase) || notices.stream().anyMatch(notice -> notice.contains(phrase));
  }

  /** Adds a scenario, which is saved with a copy of each file that it reads. */
  public Results scenario(String fileName, Scenario<?> scenario) {
    scenarios.put(fileName, scenario);
    return this;
  }

  /** Adds a text file. */
  public Results file(String fileName, Supplier<String> text) {
    files.put(fileName, writer -> writer.write(text.get()));
    return this;
  }

  /**
   * Adds a figure, saved as NAME.svg and NAME.png and shown in the report. The name may hold users'
   * text: it is cut down to a safe file name, and numbered if that is taken.
   */
  public Results figure(String name, String caption, Supplier<Figure> figure) {
    String safe = name.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9_]+", "-");
    String stem = safe.substring(0, Math.min(safe.length(), 80)).replaceAll("^-|-$", "");
    String free = stem;
    for (int n = 2; free.isEmpty() || figures.containsKey(free); n++) {
      free = (stem.isEmpty() ? "figure" : stem) + "-" + n;
    }
    figures.put(free, new Captioned(caption, figure));
    return this;
  }
}
