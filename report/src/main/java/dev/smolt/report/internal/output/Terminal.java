package dev.smolt.report.internal.output;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Results as text. Control characters in users' text never reach the terminal. */
public final class Terminal {
  private static final int LINE_WIDTH = 100;
  private static final int WIDEST_COLUMN = 48;

  private Terminal() {}

  /** Prints the title, the findings, the tables and what they rest on. */
  public static void print(Results results, PrintWriter out) {
    out.println(printable(results.title));
    paragraph(results.opening(), out);
    for (TextTable table : results.terminalTables) {
      out.println();
      print(table, out);
    }
    paragraph(results.closings, out);
    List<String> bases = results.restsOn().stream().filter(s -> !s.equals(results.note)).toList();
    if (!bases.isEmpty()) {
      out.println();
      out.println(Results.RESTS_ON + ":");
    }
    for (String basis : bases) {
      out.println("- " + String.join(System.lineSeparator() + "  ", wrap(basis, LINE_WIDTH - 2)));
    }
    results.listings.forEach(
        (title, lines) -> {
          out.println();
          out.println(printable(title));
          lines.lines().forEach(line -> out.println(printable(line)));
        });
    paragraph(results.signOffs, out);
  }

  private static void paragraph(List<String> sentences, PrintWriter out) {
    if (!sentences.isEmpty()) {
      out.println();
    }
    sentences.forEach(sentence -> wrap(sentence, LINE_WIDTH).forEach(out::println));
  }

  /** Prints one table with its columns aligned. Long cells run on to further lines. */
  public static void print(TextTable table, PrintWriter out) {
    if (!table.title.isEmpty()) {
      out.println(printable(table.title));
    }
    List<List<List<String>>> rows =
        Stream.concat(Stream.of(table.columns), table.rows.stream())
            .map(row -> row.stream().map(cell -> wrap(cell, WIDEST_COLUMN)).toList())
            .toList();
    String[] formats = new String[table.columns.size()];
    for (int column = 0; column < formats.length; column++) {
      formats[column] = "  %" + (table.isNumeric(column) ? "" : "-") + width(rows, column) + "s";
    }
    for (List<List<String>> row : rows) {
      int height = row.stream().mapToInt(List::size).max().orElse(0);
      for (int line = 0; line < height; line++) {
        StringBuilder text = new StringBuilder();
        for (int column = 0; column < formats.length; column++) {
          List<String> cell = row.get(column);
          text.append(
              String.format(
                  Locale.ROOT, formats[column], line < cell.size() ? cell.get(line) : ""));
        }
        out.println(text.toString().stripTrailing());
      }
    }
  }

  /** Prints the notices and warnings. */
  public static void printNotices(Results results, PrintWriter err) {
    results.notices.forEach(notice -> err.println(printable(notice)));
    if (!results.note.isEmpty()) {
      err.println("note: " + printable(results.note));
    }
    results.warnings.forEach(warning -> err.println("warning: " + printable(warning)));
  }

  private static int width(List<List<List<String>>> rows, int column) {
    return rows.stream()
        .flatMap(row -> row.get(column).stream())
        .mapToInt(String::length)
        .reduce(1, Math::max);
  }

  private static List<String> wrap(String text, int width) {
    List<String> lines = new ArrayList<>();
    String line = printable(text);
    int start = 0;
    while (line.length() - start > width) {
      int space = line.lastIndexOf(' ', start + width);
      int end = space > start ? space : line.indexOf(' ', start + width);
      if (end < 0) {
        break;
      }
      lines.add(line.substring(start, end));
      start = end + 1;
    }
    lines.add(line.substring(start));
    return lines;
  }

  private static String printable(String text) {
    return text.replaceAll("\\p{Cc}", " ");
  }
}
