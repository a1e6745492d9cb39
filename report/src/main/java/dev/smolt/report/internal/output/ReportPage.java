package dev.smolt.report.internal.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.smolt.scenarios.internal.Version;
import java.util.ArrayList;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;

/**
 * The report: one page that fetches nothing and runs no script. It gives the answer, what that
 * rests on, the tables and figures, and all that is needed to make it again.
 */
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
      h2 { font-size: 1.15rem; margin: 2rem 0 .5rem; break-after: avoid; }
      h3 { font-size: 1rem; margin: 1.2rem 0 .3rem; break-after: avoid; }
      p, li { margin: .5rem 0; }
      ul { margin: 0; padding-left: 1.2rem; }
      #answer { font-size: 1.15rem; border-left: 4px solid #0072b2; background: #eef5fa;
        padding: .6rem .8rem; margin: 1rem 0; }
      .warning { border-left: 4px solid #e69f00; background: #fdf5e3; padding: .5rem .8rem; }
      .table { container-type: inline-size; overflow-x: auto; font-size: .93rem; margin: .6rem 0; }
      table { border-collapse: collapse; font-size: inherit; border-block: 2px solid #444; }
      th, td { text-align: left; vertical-align: top; padding: .25rem 1ch; }
      th { border-bottom: 1px solid #444; }
      tbody tr:nth-child(even) { background: #f5f5f5; }
      .number { text-align: right; font-variant-numeric: tabular-nums; }
      .long { overflow-wrap: anywhere; min-width: 22ch; }
      pre { font-size: .82rem; line-height: 1.35; background: #f5f5f5; padding: .6rem .8rem;
        white-space: pre-wrap; overflow-wrap: anywhere; }
      summary { cursor: pointer; margin: .5rem 0; color: #005a8c; }
      figure { margin: 2.5rem 0; break-inside: avoid; }
      img { max-width: 100%; height: auto; }
      figcaption, footer { font-size: .9rem; color: #444; }
      dl { display: grid; grid-template-columns: fit-content(35%) minmax(0, 1fr); gap: .1rem 1rem; }
      dd { margin: 0; }
      @media print { ::details-content { content-visibility: visible; } }
      """;

  record Picture(String name, String caption, String svg) {}

  private final Html page = new Html();
  private final SortedSet<Integer> tableWidths = new TreeSet<>();
  private final Results results;

  private ReportPage(Results results) {
    this.results = results;
  }

  /** The page, which holds the text of each scenario under the name of its file. */
  static String html(Results results, List<Picture> pictures, Map<String, String> scenarios) {
    ReportPage report = new ReportPage(results);
    report.opening();
    report.basis();
    report.body(pictures);
    report.method(scenarios);
    report.footer();
    Html head = new Html().markup(HEAD);
    report.tableWidths.forEach(width -> head.markup(PageTable.style(width)));
    head.markup("</style>\n").element("title", results.title).markup("</head>\n");
    return head + "<body>\n" + report.page + "</body>\n</html>\n";
  }

  private void opening() {
    page.markup("<main>\n").element("h1", results.title).markup("<section id=\"findings\">\n");
    if (!results.answer.isEmpty()) {
      page.element("p", " id=\"answer\"", results.answer);
    }
    results.findings.forEach(finding -> page.element("p", finding));
    page.markup("</section>\n");
    results.warnings.forEach(text -> page.element("p", " class=\"warning\"", "Warning: " + text));
  }

  private void basis() {
    if (results.restsOn().isEmpty()) {
      return;
    }
    page.markup("<section id=\"rests-on\">\n").element("h2", Results.RESTS_ON).markup("<ul>\n");
    results.restsOn().forEach(sentence -> page.element("li", sentence));
    page.markup("</ul>\n");
    results.basisTables.forEach(table -> table(table.get()));
    page.markup("</section>\n");
  }

  private void body(List<Picture> pictures) {
    if (!results.restsOn().isEmpty() && results.reportTables.size() + pictures.size() > 0) {
      page.element("h2", "The results");
    }
    results.reportTables.forEach(this::table);
    results.closings.forEach(remark -> page.element("p", remark));
    for (int i = 0; i < pictures.size(); i++) {
      figure(i + 1, pictures.get(i));
    }
    results.listings.forEach((title, lines) -> page.element("h2", title).listing(lines));
  }

  private void method(Map<String, String> scenarios) {
    if (results.command.isEmpty() && scenarios.isEmpty()) {
      return;
    }
    page.markup("<section id=\"method\">\n").element("h2", "How it was made");
    if (!results.command.isEmpty()) {
      page.listing(results.command);
    }
    results.appendices.forEach(
        (title, table) -> {
          page.markup("<details>").element("summary", title);
          table(table.get());
          page.markup("</details>\n");
        });
    scenarios.forEach(
        (name, toml) -> {
          page.markup("<details>").element("summary", "The whole of " + name);
          page.listing(toml).markup("</details>\n");
        });
    page.markup("</section>\n");
  }

  private void table(TextTable table) {
    if (!table.title.isEmpty()) {
      page.element("h3", table.title.replaceFirst(":$", ""));
    }
    PageTable shown = new PageTable(table);
    tableWidths.add(shown.leastWidth());
    shown.addTo(page);
  }

  // As an image, an SVG keeps its own ids and can run nothing.
  private void figure(int number, Picture picture) {
    page.markup(
        ("<figure id=\"%1$s\"><img alt=\"%2$s\" src=\"data:image/svg+xml;base64,%3$s\">"
                + "<figcaption><b>Figure %4$s.</b> %2$s (%1$s.svg, %1$s.png)</figcaption></figure>\n")
            .formatted(
                picture.name(),
                Html.escape(picture.caption()),
                Base64.getEncoder().encodeToString(picture.svg().getBytes(UTF_8)),
                number));
  }

  private void footer() {
    page.markup("</main>\n<footer>\n").element("h2", "About this run");
    results.notices.forEach(notice -> page.element("p", notice));
    Map<String, String> details = new LinkedHashMap<>(results.details);
    List<String> files = new ArrayList<>(results.scenarios.keySet());
    files.addAll(results.files.keySet());
    if (!files.isEmpty()) {
      details.put(EarlierReport.WRITTEN, String.join(", ", files));
    }
    details.put("Made by", "Smolt " + Version.current());
    page.markup("<dl>\n");
    details.forEach((name, value) -> page.element("dt", name).element("dd", value));
    page.markup("</dl>\n</footer>\n");
  }
}
