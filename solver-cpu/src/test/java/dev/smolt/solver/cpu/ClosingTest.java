package dev.smolt.solver.cpu;

import static org.assertj.core.api.Assertions.assertThat;

import dev.smolt.solver.Band;
import dev.smolt.solver.Grid;
import dev.smolt.solver.Projection;
import dev.smolt.solver.Window;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Blocks that stay on the grid skip the clamp, so these projections test the ways off it. */
class ClosingTest {
  private static final Grid GRID = new Grid(0, 128, 129);

  static Stream<Named<Projection>> projections() {
    return Stream.of(
        Named.of("onto both ends exactly", Projection.identity(GRID)),
        Named.of("just over the top", Projection.product(GRID, l -> l + 0.01, b -> 1)),
        Named.of("just under the bottom", Projection.product(GRID, l -> l - 0.01, b -> 1)),
        Named.of("onto minus zero", Projection.product(GRID, l -> 0, b -> -1)),
        Named.of("with both signs", Projection.product(GRID, l -> l - 60.3, b -> (30 - b) / 7)),
        Named.of("to both infinities", Projection.product(GRID, l -> (l - 9) * 1e300, b -> 1e300)),
        Named.of(
            "off at one cell",
            Projection.product(GRID, l -> l == 43 ? 100 : 50, b -> b == 70 ? 2 : 1)),
        Named.of(
            "off by the added term alone",
            new Projection(
                GRID.tabulate(l -> 60.5),
                GRID.tabulate(b -> 1),
                GRID.tabulate(b -> b == 5 ? -70 : b == 99 ? 70 : 0))));
  }

  @ParameterizedTest
  @MethodSource("projections")
  void givesTheBitsOfEachCellsClosingValue(Projection projection) {
    int points = GRID.points();
    Random random = new Random(1);
    List<double[]> options =
        List.of(random.doubles(points).toArray(), random.doubles(points).toArray());
    Window window = new Window(GRID, List.of(), projection, null);
    Tile tile = new DoubleTile(false);
    tile.reserve(points);
    Closing closing = new Closing(window, options, tile);
    for (int first = 0; first < points; first += tile.width()) {
      Band columns = new Band(first, Math.min(points, first + tile.width()));
      closing.chooseColumns(columns);
      closing.fill(0, points, 0);
      for (int l = 0; l < points; l++) {
        for (int b = columns.from(); b < columns.to(); b++) {
          assertThat(tile.value(l, b - first))
              .as("row %d, column %d", l, b)
              .isEqualTo(Double.valueOf(window.closingValue(options, l, b)));
        }
      }
    }
  }
}
