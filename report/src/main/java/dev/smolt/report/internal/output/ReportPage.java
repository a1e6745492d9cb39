package dev.smolt.report.internal.output;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;

/** The report: one page that fetches nothing and runs no script. */
final class ReportPage {
  private static final String HEAD =
      """
      <!DOCTYPE html>
      <html lang="en">
      <head>
      <meta charset="utf-8">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <meta http-equiv="Content-Security-Policy"
        content="default-src 'none'; img-src data:; style-src 'unsafe-inline'">
      <style>
      body { font: 16px/1.5 system-ui, sans-serif; color: #1a1a1a; background: #fff;
        max-width: 58rem; margin: 2rem auto; padding: 0 1rem; overflow-wrap: break-word; }
      h1 { font-size: 1.7rem; line-height: 1.25; }
      h2 { font-size: 1.15rem; margin: 2rem 0 .5rem; }
      #findings p { font-size: 1.08rem; margin: .5rem 0; }
      .warning { border-left: 4px solid #e69f00; background: #fdf5e3; padding: .5rem .8rem; }
      .table { overflow-x: auto; }
      table { border-collapse: collapse; font-size: .93rem; border-block: 2px solid #444; }
      th, td { text-align: left; vertical-align: top; padding: .25rem .7rem; }
      th { border-bottom: 1px solid #444; }
      tbody tr:nth-child(even) { background: #f5f5f5; }
      .number { text-align: right; font-variant-numeric: tabular-nums; }
      figure { margin: 2.5rem 0; break-inside: avoid; }
      img { max-width: 100%; height: auto; }
      figcaption, footer { font-size: .9rem; color: #444; }
      dl { display: grid; grid-template-columns: max-content minmax(0, 1fr); gap: .1rem 1rem; }
      dd { margin: 0; }
      a { color: #0072b2; }
      </style>
      """;

  record Picture(String name, String caption, String svg) {}

  private final StringBuilder page = new StringBuilder(HEAD);

  private ReportPage() {}

  static String html(Results results, List<Picture> pictures) {
    ReportPage report = new ReportPage();
    report.opening(results);
    results.reportTables.forEach(report::table);
    results.listings.forEach(
        (title, lines) -> {
          report.element("h2", "", title);
          report.element("pre", " class=\"table\"", lines);
        });
    for (int i = 0; i < pictures.size(); i++) {
      report.figure(i + 1, pictures.get(i));
    }
    report.footer(results);
    return report.page.toString();
  }

  private void opening(Results results) {
    element("title", "", results.title);
    page.append("</head>\n<body>\n<main>\n");
    element("h1", "", results.title);
    page.append("<section id=\"findings\">\n");
    results.opening().forEach(finding -> element("p", "", finding));
    page.append("</section>\n");
    results.bases.forEach(basis -> element("p", "", basis));
    results.warnings.forEach(warning -> element("p", " class=\"warning\"", "Warning: " + warning));
  }

  private void table(TextTable table) {
    if (!table.title.isEmpty()) {
      element("h2", "", table.title);
    }
    List<String> classes =
        IntStream.range(0, table.columns.size())
            .mapToObj(column -> table.isNumeric(column) ? " class=\"number\"" : "")
            .toList();
    page.append("<div class=\"table\"><table>\n<thead>");
    row("th", classes, table.columns);
    page.append("</thead>\n<tbody>\n");
    table.rows.forEach(row -> row("td", classes, row));
    page.append("</tbody></table></div>\n");
  }

  private void row(String tag, List<String> classes, List<String> cells) {
    page.append("<tr>");
    for (int column = 0; column < cells.size(); column++) {
      element(tag, classes.get(column), cells.get(column));
    }
    page.append("</tr>\n");
  }

  // As an image, an SVG keeps its own ids and can run nothing.
  private void figure(int number, Picture picture) {
    byte[] svg = picture.svg().getBytes(StandardCharsets.UTF_8);
    page.append(
        String.format(
            Locale.ROOT,
            "<figure id=\"%1$s\"><img alt=\"%2$s\" src=\"data:image/svg+xml;base64,%3$s\">"
                + "<figcaption><b>Figure %4$d.</b> %2$s (%1$s.svg, %1$s.png)</figcaption></figure>",
            picture.name(),
            escape(picture.caption()),
            Base64.getEncoder().encodeToString(svg),
            number));
    page.append('\n');
  }

  private void footer(Results results) {
    page.append("</main>\n<footer>\n<h2>About this run</h2>\n");
    results.notices.forEach(notice -> element("p", "", notice));
    Map<String, String> details = new LinkedHashMap<>(results.details);
    List<String> files = new ArrayList<>(results.scenarios.keySet());
    files.addAll(results.files.keySet());
    if (!files.isEmpty()) {
      details.put(EarlierReport.WRITTEN, String.join(", ", files));
    }
    String version = ReportPage.class.getPackage().getImplementationVersion();
    details.put("Made by", version == null ? "Smolt" : "Smolt " + version);
    page.append("<dl>\n");
    details.forEach(
        (name, value) -> {
          element("dt", "", name);
          element("dd", "", value);
        });
    page.append("</dl>\n</footer>\n</body>\n</html>\n");
  }

  private void element(String tag, String attributes, String text) {
    page.append('<').append(tag).append(attributes).append('>');
    page.append(escape(text)).append("</").append(tag).append(">\n");
  }

  private static String escape(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;")
        .replaceAll("\\p{Cc}", " ");
  }
}
