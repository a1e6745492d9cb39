package dev.smolt.report.internal.atlantic;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.smolt.data.internal.text.Numbers;
import dev.smolt.models.Sex;
import dev.smolt.models.atlantic.SalmonLife;
import dev.smolt.models.atlantic.SalmonLife.Reading;
import dev.smolt.report.internal.output.Results;
import dev.smolt.report.internal.output.TextTable;
import dev.smolt.studies.atlantic.AtlanticStudy;

/** The switches as a fish of each sex meets them, with mean feeding and mean thresholds. */
final class AverageFish {
  private AverageFish() {}

  static void add(AtlanticStudy.Followed followed, Results results) {
    TextTable table =
        new TextTable(
            "The average fish at each switch",
            "Sex",
            "Age",
            "Switch",
            "Where",
            "Measure",
            "State",
            "Change per month",
            "Threshold",
            "On");
    ObjectNode json = results.json().putObject("average_fish");
    for (Sex sex : Sex.values()) {
      ArrayNode readings = json.putArray(sex.word());
      for (Reading reading : followed.average(sex).readings()) {
        String habitat = reading.atSea() ? "sea" : "stream";
        boolean onLength = reading.which() == SalmonLife.Switch.E;
        table.row(
            sex.word(),
            reading.age(),
            switch (reading.which()) {
              case G1 -> "start maturing (G1)";
              case G2 -> "go on maturing (G2)";
              case E -> "go to sea (E)";
            },
            habitat,
            onLength ? "length (mm)" : "lipid (g)",
            reading.state(),
            reading.changePerMonth(),
            Numbers.plain(reading.threshold()),
            reading.on());
        readings
            .addObject()
            .put("switch", reading.which().name())
            .put("age", reading.age())
            .put("habitat", habitat)
            .put("unit", onLength ? "mm" : "g")
            .put("state", reading.state())
            .put("change_per_month", reading.changePerMonth())
            .put("threshold", reading.threshold())
            .put("on", reading.on());
      }
    }
    results.table(table);
  }
}
