package dev.smolt.report.internal.output;

/** A page as it is written. Whatever is given as text stays text. */
final class Html {
  private final StringBuilder page = new StringBuilder();

  /** Adds markup as it is. */
  Html markup(String markup) {
    page.append(markup);
    return this;
  }

  Html element(String tag, String text) {
    return element(tag, "", text);
  }

  /** Adds an element that holds text. Its attributes are markup, each after a space. */
  Html element(String tag, String attributes, String text) {
    return markup("<" + tag + attributes + ">" + escape(text) + "</" + tag + ">\n");
  }

  /** Adds lines that are to be copied as they are. */
  Html listing(String lines) {
    markup("<pre>");
    lines.lines().forEach(line -> markup(escape(line) + "\n"));
    return markup("</pre>\n");
  }

  static String escape(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;")
        .replaceAll("\\p{Cc}", " ");
  }

  @Override
  public String toString() {
    return page.toString();
  }
}
