package dev.smolt.report.internal.output;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A table in a page. Where the page is too narrow for its columns, each row becomes a short list of
 * headers and cells, so that nothing is cut off on a phone or on paper.
 */
record PageTable(TextTable table) {
  /** A longer word, such as a key or a file's name, may be broken anywhere. */
  private static final int LONGEST_WORD = 22;

  /** A column of prose needs this much to be read. */
  private static final int PROSE = 18;

  /** Widths are in digits, of the page's font. */
  private static final int PADDING = 2;

  private static final Pattern SPACE = Pattern.compile(" ");

  /** A scenario's key, which is best broken at a dot, and holds nothing to escape. */
  private static final Pattern KEY = Pattern.compile("[a-z_]+(\\.\\w+)+");

  /** The width under which its rows are lists. */
  int leastWidth() {
    return IntStream.range(0, table.columns.size()).map(c -> width(c) + PADDING).sum();
  }

  /** The rules that make lists of the rows of tables that need some width. */
  static String style(int leastWidth) {
    return """
    @container (width < %1$sch) {
      .w%1$s, .w%1$s tbody, .w%1$s tr { display: block; }
      .w%1$s thead, .w%1$s td:empty { display: none; }
      .w%1$s tr { padding: .3rem 0; }
      .w%1$s td { display: grid; grid-template-columns: minmax(0, 2fr) minmax(0, 3fr); gap: .7rem;
        min-width: 0; padding-block: .1rem; text-align: left; overflow-wrap: anywhere; }
      .w%1$s td::before { content: attr(data-header); font-weight: bold; }
    }
    """
        .formatted(leastWidth);
  }

  void addTo(Html page) {
    page.markup("<div class=\"table\"><table class=\"w" + leastWidth() + "\">\n<thead><tr>");
    List<String> looks = IntStream.range(0, table.columns.size()).mapToObj(this::look).toList();
    for (int c = 0; c < looks.size(); c++) {
      page.element("th", looks.get(c), table.columns.get(c));
    }
    page.markup("</tr></thead>\n<tbody>\n");
    for (List<String> row : table.rows) {
      page.markup("<tr>");
      for (int c = 0; c < looks.size(); c++) {
        String header = " data-header=\"" + Html.escape(table.columns.get(c)) + "\"";
        String cell = row.get(c);
        if (KEY.matcher(cell).matches()) {
          page.markup(
              "<td" + header + looks.get(c) + ">" + cell.replace(".", ".<wbr>") + "</td>\n");
        } else {
          page.element("td", header + looks.get(c), cell);
        }
      }
      page.markup("</tr>\n");
    }
    page.markup("</tbody></table></div>\n");
  }

  private String look(int column) {
    if (longestWord(column) > LONGEST_WORD) {
      return " class=\"long\"";
    }
    return table.isNumeric(column) ? " class=\"number\"" : "";
  }

  private int width(int column) {
    int longestCell = table.rows.stream().mapToInt(r -> r.get(column).length()).max().orElse(0);
    // Bold letters, as in a header, are wider than digits.
    int word = Math.min(LONGEST_WORD, longestWord(column)) * 9 / 8 + 1;
    return longestCell > 2 * PROSE ? Math.max(PROSE, word) : word;
  }

  private int longestWord(int column) {
    return Stream.concat(Stream.of(table.columns), table.rows.stream())
        .flatMap(row -> SPACE.splitAsStream(row.get(column)))
        .mapToInt(String::length)
        .max()
        .orElse(0);
  }
}
