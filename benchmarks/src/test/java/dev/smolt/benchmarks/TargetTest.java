package dev.smolt.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TargetTest {
  @ParameterizedTest
  @CsvSource({
    "1.7712,  true,  1.8, 1.77,    ≥ 1.8: not met",
    "1.7981,  true,  1.8, 1.798,   ≥ 1.8: not met",
    "1.79996, true,  1.8, 1.79996, ≥ 1.8: not met",
    "1.8004,  true,  1.8, 1.80,    ≥ 1.8: met",
    "0.50021, false, 0.5, 0.5002,  ≤ 0.5: not met"
  })
  void nearMissNeverReadsAsTheGoal(
      double ratio, boolean atLeast, double must, String shown, String verdict) {
    Target target = new Target("work", "baseline", ratio, atLeast, must, Double.NaN);

    assertThat(Target.section(List.of(target)).rows())
        .containsExactly(List.of("work", "baseline", shown, verdict, ""));
  }
}
