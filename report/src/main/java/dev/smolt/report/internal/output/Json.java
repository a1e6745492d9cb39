package dev.smolt.report.internal.output;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.smolt.studies.internal.JsonText;
import java.io.PrintWriter;

/** What {@code --json} prints. */
public final class Json {
  private Json() {}

  /** Prints the results as one object. */
  public static void print(Results results, PrintWriter out) {
    ObjectNode all = results.json().objectNode().put("title", results.title);
    if (!results.answer.isEmpty()) {
      all.put("answer", results.answer);
    }
    results.opening().forEach(all.putArray("findings")::add);
    results.restsOn().forEach(all.putArray("rests_on")::add);
    results.warnings.forEach(all.putArray("warnings")::add);
    out.println(JsonText.text(all.setAll(results.json())));
  }
}
