package dev.smolt.data.internal.fish;

import dev.smolt.data.internal.fish.TaggedFish.Source;
import dev.smolt.data.internal.table.Table;
import dev.smolt.data.internal.text.Numbers;
import dev.smolt.fitting.Recapture;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Gathers recaptures, and counts those on the day of tagging, which say nothing of growth. */
final class Pairs {
  private static final int MAX_RECAPTURES = 200_000;
  private static final LocalDate ANY_DATE = LocalDate.of(2001, 1, 1);

  private final Table table;
  private final List<Recapture> recaptures = new ArrayList<>();
  private final List<Source> sources = new ArrayList<>();
  private int sameDay;

  Pairs(Table table) {
    this.table = table;
  }

  static boolean isPossible(double days) {
    return days >= 0 && days <= Recapture.MAX_DAYS;
  }

  void add(Source source, @Nullable LocalDate from, double days, double first, double second) {
    if (days == 0) {
      sameDay++;
    } else {
      recaptures.add(new Recapture(from == null ? ANY_DATE : from, days, first, second));
      sources.add(source);
    }
  }

  /** {@code remedy} is what to try if there are none. */
  TaggedFish fish(boolean dated, Optional<LengthUnit> unit, String remedy) {
    if (sameDay > 0) {
      table.notice("left out " + Numbers.count(sameDay, "recapture") + " on the same day");
    }
    if (recaptures.isEmpty()) {
      throw table.error("no fish was measured on two different days; " + remedy);
    }
    if (recaptures.size() > MAX_RECAPTURES) {
      throw table.error("it is over the limit of 200,000 recaptures; choose some with --where");
    }
    return new TaggedFish(table.file(), recaptures, sources, dated, unit, table.omissions());
  }
}
