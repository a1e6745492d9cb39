package dev.smolt.report.internal.scenario;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.smolt.data.internal.text.Numbers;
import dev.smolt.report.internal.output.Results;
import dev.smolt.report.internal.output.TextTable;
import dev.smolt.scenarios.Scenario;
import dev.smolt.scenarios.setting.Setting;
import dev.smolt.scenarios.setting.Standing;
import dev.smolt.scenarios.setting.Standing.Kind;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Which of a scenario's values are assumed, published, fitted or the user's own. */
final class Footing {
  /** More values of one source than these are counted by topic, and listed only in the appendix. */
  private static final int MOST_NAMED = 10;

  private record Value(Setting setting, Standing standing) {}

  private final List<Value> values = new ArrayList<>();

  /** The footing of some of a scenario's settings. */
  Footing(Scenario<?> scenario, List<Setting> settings) {
    for (Setting setting : settings) {
      scenario.standingOf(setting.key()).ifPresent(its -> values.add(new Value(setting, its)));
    }
  }

  /** Adds a count, a table by source and an appendix of every value. */
  void addTo(Results results) {
    addJson(results.json().putArray("standing"));
    results.basisTable(() -> bySource("")).appendix("Every value, with its standing", this::all);
    results.lastBasis(counted());
  }

  /** Adds these as the values that a second river has in place of the first one's. */
  void addAsChanges(Results results) {
    addJson(results.json().putArray("changed_standing"));
    if (values.stream().allMatch(value -> value.standing.equals(Standing.OWN))) {
      results.basis("The change itself is the user's own.");
    } else {
      results.basisTable(() -> bySource("What differs in the changed river"));
    }
  }

  private String counted() {
    Map<Kind, Long> counts =
        values.stream().collect(groupingBy(v -> v.standing.kind(), TreeMap::new, counting()));
    List<String> parts = new ArrayList<>();
    counts.forEach((kind, count) -> parts.add(count + " " + label(kind, count)));
    return "The scenario has %s: %s."
        .formatted(Numbers.count(values.size(), "value"), String.join(", ", parts));
  }

  private TextTable bySource(String title) {
    TextTable table = new TextTable(title, "Standing", "Values", "Source");
    values.stream()
        .sorted(Comparator.comparing(value -> value.standing.kind()))
        .collect(groupingBy(Value::standing, LinkedHashMap::new, toList()))
        .forEach(
            (standing, group) ->
                table.row(
                    heading(standing.kind()),
                    group.size() > MOST_NAMED ? byTopic(group) : named(group),
                    standing.source()));
    return table;
  }

  private static String named(List<Value> group) {
    return KeyWords.raised(
        group.stream()
            .map(v -> KeyWords.phrase(v.setting.key()) + ": " + ValueWords.withUnit(v.setting))
            .collect(joining("; ")));
  }

  private static String byTopic(List<Value> group) {
    Map<String, Long> topics =
        group.stream()
            .map(value -> KeyWords.name(value.setting.key().replaceFirst("\\..*", "")))
            .collect(groupingBy(topic -> topic, LinkedHashMap::new, counting()));
    return topics.entrySet().stream()
        .map(topic -> topic.getKey() + " (" + topic.getValue() + ")")
        .collect(joining(", ", group.size() + " values, listed at the end of this page: ", ""));
  }

  private TextTable all() {
    TextTable table = new TextTable("", "What", "Value", "Standing", "Key");
    for (Value value : values) {
      String key = value.setting.key();
      table.row(
          KeyWords.of(key), ValueWords.of(value.setting), heading(value.standing.kind()), key);
    }
    return table;
  }

  private void addJson(ArrayNode json) {
    for (Value value : values) {
      json.addObject()
          .put("key", value.setting.key())
          .<ObjectNode>set("value", node(value.setting.value()))
          .put("standing", value.standing.kind().word())
          .put("source", value.standing.source());
    }
  }

  private static JsonNode node(Object value) {
    JsonNodeFactory nodes = JsonNodeFactory.instance;
    if (value instanceof List<?> list) {
      return nodes.arrayNode().addAll(list.stream().map(Footing::node).toList());
    }
    if (value instanceof Number number) {
      return value instanceof Long whole
          ? nodes.numberNode(whole)
          : nodes.numberNode(number.doubleValue());
    }
    return value instanceof Boolean flag ? nodes.booleanNode(flag) : nodes.textNode("" + value);
  }

  private static String label(Kind kind, long count) {
    return switch (kind) {
      case USER -> "the user's own";
      case DEFAULT -> "left at Smolt's default" + (count == 1 ? "" : "s");
      default -> kind.word();
    };
  }

  private static String heading(Kind kind) {
    return kind == Kind.USER ? "User's own" : KeyWords.raised(kind.word());
  }
}
