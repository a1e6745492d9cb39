package dev.smolt.cli.internal.command;

import dev.smolt.data.internal.table.Table;
import dev.smolt.data.internal.table.TableFormat;
import dev.smolt.data.internal.text.BadInputException;
import dev.smolt.models.lifehistory.LifeHistory;
import dev.smolt.scenarios.Scenario;
import dev.smolt.scenarios.setting.Standing;
import dev.smolt.studies.internal.design.Keys;
import dev.smolt.studies.internal.population.ByYear;
import dev.smolt.studies.internal.population.Horizon;
import dev.smolt.studies.internal.population.YearTable;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of every command that projects a population, but for its {@code --years}. */
final class ProjectionOptions {
  private static final int USUAL_RUNS = 1000;

  @Option(
      names = "--runs",
      paramLabel = "M",
      description = "How many courses of the population to draw (default: " + USUAL_RUNS + ").")
  private @Nullable Integer runs;

  @Option(
      names = "--by-year",
      paramLabel = "TABLE",
      description =
          "A CSV or xlsx file of changes, with a column year, perhaps last_year, and a key heading each other column.")
  private @Nullable Path byYear;

  @Option(
      names = "--first-year",
      paramLabel = "YEAR",
      description = "What the first projected year is called, as in 2030 (default: 1).")
  private @Nullable Integer firstYear;

  /** A scenario that can be projected, with the defaults of its population among its keys. */
  static Scenario<LifeHistory> withPopulation(Scenario<?> scenario) {
    if (!(scenario.parameters() instanceof LifeHistory)) {
      throw new BadInputException(
          "only the life-history model can be projected, and this scenario's model is "
              + scenario.model()
              + "; choose another from `smolt presets`");
    }
    // Any one key brings the table, and so the defaults of the others.
    boolean has = scenario.settings().stream().anyMatch(s -> s.key().startsWith("population."));
    Scenario<LifeHistory> river = scenario.as(LifeHistory.class);
    return has
        ? river
        : river
            .with(List.of("population.heritability=0"), "--years")
            .marked(List.of("population.heritability"), Standing.UNSET);
  }

  /** The rows of a table of changes, if one was named. */
  static List<ByYear> read(
      @Nullable Path file, Scenario<?> scenario, Horizon horizon, Consumer<String> notices) {
    return file == null
        ? List.of()
        : YearTable.read(
            Table.read(file, TableFormat.DETECT, notices), new Keys(scenario.settings()), horizon);
  }

  boolean given() {
    return Stream.of(runs, byYear, firstYear).anyMatch(Objects::nonNull);
  }

  Horizon horizon(int years, long seed) {
    return new Horizon(
        years,
        Objects.requireNonNullElse(runs, USUAL_RUNS),
        seed,
        Objects.requireNonNullElse(firstYear, 1));
  }

  List<ByYear> byYear(Scenario<?> scenario, Horizon horizon, Consumer<String> notices) {
    return read(byYear, scenario, horizon, notices);
  }
}
