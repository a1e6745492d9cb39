package dev.smolt.report.internal.sweep;

import com.fasterxml.jackson.databind.node.ArrayNode;
import dev.smolt.report.internal.output.Results;
import dev.smolt.studies.Measure;
import dev.smolt.studies.sweep.Elasticity;
import dev.smolt.studies.sweep.Sensitivity.Effect;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/** Every elasticity, in the JSON and in {@code elasticities.csv}. */
final class ElasticityData {
  private ElasticityData() {}

  static void add(Set<Measure> measures, Function<Measure, List<Effect>> ranked, Results results) {
    ArrayNode json = results.json().putArray("elasticities");
    for (Measure measure : measures) {
      for (Effect e : ranked.apply(measure)) {
        json.addObject()
            .put("result", measure.name())
            .put("key", e.key())
            .put("value", e.value())
            .put("elasticity", e.elasticity().value())
            .put("note", ElasticityReport.note(e))
            .put("per", per(e));
      }
    }
    results.csv(
        "elasticities.csv",
        List.of("result", "key", "value", "elasticity", "down", "up", "note", "per"),
        rows -> {
          for (Measure measure : measures) {
            for (Effect e : ranked.apply(measure)) {
              Elasticity slope = e.elasticity();
              rows.add(
                  measure.name(),
                  e.key(),
                  e.value(),
                  slope.value(),
                  slope.down(),
                  slope.up(),
                  ElasticityReport.note(e),
                  per(e));
            }
          }
        });
  }

  private static String per(Effect effect) {
    return effect.isPerDegree() ? "degree" : "percent";
  }
}
