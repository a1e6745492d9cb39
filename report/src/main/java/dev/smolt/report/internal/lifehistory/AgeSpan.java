package dev.smolt.report.internal.lifehistory;

import dev.smolt.models.lifehistory.Occasion;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * One window in one habitat, at successive ages that are reported as one.
 *
 * @param occasions from the youngest
 */
record AgeSpan(List<Occasion> occasions) {
  /** Each window's occasions by age, with the stream and the lagoon apart. */
  static List<List<Occasion>> byWindow(List<Occasion> occasions) {
    return List.copyOf(
        occasions.stream()
            .collect(
                Collectors.groupingBy(
                    o -> o.inLagoon() + o.window().name(), LinkedHashMap::new, Collectors.toList()))
            .values());
  }

  /** Takes together the neighbours among one window's ages of which the same would be said. */
  static List<AgeSpan> of(List<Occasion> ages, Function<Occasion, Object> said) {
    List<Object> sayings = ages.stream().map(said).toList();
    List<AgeSpan> spans = new ArrayList<>();
    for (int first = 0, end = 1; end <= ages.size(); end++) {
      if (end == ages.size() || !sayings.get(end).equals(sayings.get(first))) {
        spans.add(new AgeSpan(ages.subList(first, end)));
        first = end;
      }
    }
    return spans;
  }

  Occasion first() {
    return occasions.get(0);
  }

  /** As in {@code 1}, {@code 1 and 2} or {@code 1 to 4}. */
  String ages() {
    int count = occasions.size();
    return (count == 1 ? "" : first().age() + (count == 2 ? " and " : " to "))
        + occasions.get(count - 1).age();
  }

  /** As in {@code age 1} or {@code ages 1 to 4}. */
  String words() {
    return (occasions.size() == 1 ? "age " : "ages ") + ages();
  }
}
