package dev.smolt.report.internal.fit;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.smolt.data.internal.text.Numbers;
import dev.smolt.fitting.Estimate;
import dev.smolt.report.internal.output.Results;
import dev.smolt.report.internal.output.TextTable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;

/** Estimates under some labels, kept once and then shown as a table and saved as CSV. */
final class Estimates {
  private record Entry(List<String> keys, List<String> words, Estimate estimate) {
    Object[] cells(List<String> labels) {
      return Stream.concat(
              labels.stream(),
              Stream.of(
                  estimate.value(), estimate.standardError(), estimate.lower(), estimate.upper()))
          .toArray();
    }
  }

  private final List<String> labelColumns;
  private final List<Entry> entries = new ArrayList<>();

  Estimates(String... labelColumns) {
    this.labelColumns = List.of(labelColumns);
  }

  /** Adds one, under keys for the CSV and words for the table. */
  void add(Estimate estimate, List<String> keys, List<String> words) {
    entries.add(new Entry(keys, words, estimate));
  }

  void add(Estimate estimate, String key, String words) {
    add(estimate, List.of(key), List.of(words));
  }

  TextTable table(String title, String... headers) {
    TextTable table =
        new TextTable(
            title,
            Stream.concat(Stream.of(headers), Stream.of("Estimate", "SE", "95% from", "to"))
                .toList());
    entries.forEach(entry -> table.row(entry.cells(entry.words)));
    return table;
  }

  void save(Results results, String fileName) {
    results.csv(
        fileName,
        Stream.concat(labelColumns.stream(), Stream.of("estimate", "se", "lower", "upper"))
            .toList(),
        rows -> entries.forEach(entry -> rows.add(entry.cells(entry.keys))));
  }

  static void put(ObjectNode parent, String key, Estimate estimate) {
    parent
        .putObject(key)
        .put("estimate", estimate.value())
        .put("se", estimate.standardError())
        .put("lower", estimate.lower())
        .put("upper", estimate.upper());
  }

  /** "366.4 (95% interval 333.4 to 399.4)", or the value alone if it has no interval. */
  static String inWords(Estimate estimate) {
    return inWords(estimate, value -> Numbers.significant(value, 4));
  }

  /** The same, with each number in a form of the caller's. */
  static String inWords(Estimate estimate, DoubleFunction<String> form) {
    String value = form.apply(estimate.value());
    return Double.isNaN(estimate.lower())
        ? value
        : "%s (95%% interval %s to %s)"
            .formatted(value, form.apply(estimate.lower()), form.apply(estimate.upper()));
  }
}
