package dev.smolt.benchmarks;

import static dev.smolt.solver.Precision.DOUBLE;
import static dev.smolt.solver.Precision.FLOAT;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.smolt.benchmarks.Measurements.Launch;
import dev.smolt.benchmarks.Measurements.Sweep;
import dev.smolt.benchmarks.Measurements.WarmSolve;
import dev.smolt.cli.internal.output.ResultsFolder;
import dev.smolt.solver.Precision;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The report's arithmetic and verdicts, on made-up measurements. */
class ReportTest {
  private static final double MEAN = 192.18;

  private final Measurements all = Measurements.none(2);

  ReportTest() {
    all.sweeps().add(new Sweep("cpu", DOUBLE, 4096, 1, "", "1 thread", 4e9, MEAN));
    all.sweeps().add(new Sweep("cpu", DOUBLE, 4096, 2, "-XX:UseAVX=2", "narrow", 5e9, MEAN));
    all.sweeps().add(new Sweep("cpu", DOUBLE, 4096, 2, "", "2 threads", 6e9, MEAN));
    all.sweeps().add(new Sweep(Baselines.TILED, DOUBLE, 4096, 2, "", "", 5e9, MEAN + 1e-9));
    all.sweeps()
        .add(new Sweep(Baselines.DAILY, DOUBLE, 4096, 2, "", "", 4096.0 * 4096 * 129, MEAN));
    all.launches().add(launch(DOUBLE, 105.90, 250.0));
    all.launches().add(launch(FLOAT, 105.91, 250.0));
    all.launches().add(new Launch("auto", DOUBLE, true, 4096, 0.9, 100, 0.93, "sum", List.of()));
  }

  @Test
  void aRepeatedSweepKeepsItsBestRateUnlessItsAnswerDiffers() {
    all.add(new Sweep("cpu", DOUBLE, 4096, 2, "", "2 threads", 7e9, MEAN));
    all.add(new Sweep("cpu", DOUBLE, 4096, 2, "", "2 threads", 5e9, MEAN));
    assertThat(all.rate("cpu", 4096)).isEqualTo(7e9);
    assertThat(Report.faults(all)).isEmpty();
    all.add(new Sweep("cpu", DOUBLE, 4096, 2, "", "2 threads", 1e9, MEAN + 1));
    assertThat(Report.faults(all)).hasSize(1);
  }

  @Test
  void targetsAreRatiosWithVerdicts() {
    assertThat(Target.section(Target.all(all)).markdown())
        .contains(
            "| C tiled | 1.20 | ≥ 1: met | ≥ 1.5: not met |",
            "| one thread | 1.50 | ≥ 1.8: not met |",
            "| C daily for 516 days | 0.225 | ≤ 0.5: met | ≤ 0.25: met |",
            "| 1 GiB | - | ≤ 1: not measured |",
            "| 0.05 mm | 0.200 | ≤ 1: met |");
  }

  @Test
  void aBackendMustMatchToTheBitAndABaselineToNineDigits() {
    assertThat(Report.faults(all)).isEmpty();
    all.sweeps().add(new Sweep(Engine.POCL, DOUBLE, 4096, 2, "", "PoCL", 1e9, Math.nextUp(MEAN)));
    all.sweeps().add(new Sweep(Baselines.SCIPY, DOUBLE, 4096, 1, "", "", 1e9, MEAN + 1e-5));
    all.sweeps().add(new Sweep(Baselines.R, DOUBLE, 512, 1, "", "", 1e9, MEAN));
    all.warmSolves().add(new WarmSolve("reference", 4096, 1, "other"));
    assertThat(Report.faults(all))
        .satisfiesExactly(
            fault -> assertThat(fault).contains(Engine.POCL),
            fault -> assertThat(fault).contains(Baselines.SCIPY),
            fault -> assertThat(fault).contains("nothing to check it against"),
            fault -> assertThat(fault).contains("gave other, but cpu gave sum"));
  }

  @Test
  void anExtraIntervalIsNotASmallError() {
    assertThat(
            launch(FLOAT, 20.0, 21.0, 105.9, 250.0).thresholdErrorMm(launch(DOUBLE, 105.9, 250.0)))
        .isInfinite();
  }

  @Test
  void aPartialRunStillGetsItsReport(@TempDir Path folder) throws IOException {
    all.skipped().add("Skipped the R baselines: install R.");
    Path page = ResultsFolder.write(Report.of(all), folder, new PrintWriter(Writer.nullWriter()));
    assertThat(page).content().contains("Skipped the R baselines", "No GPU was measured");
    assertThat(folder.resolve("summary.md")).content().contains("Skipped the R", "| cpu | 6.00 |");
    assertThat(
            new ObjectMapper()
                .readTree(folder.resolve("measurements.json").toFile())
                .at("/sweeps/2/cells_per_second")
                .asDouble())
        .isEqualTo(6e9);
  }

  @Test
  void aBarSaysWhenAJvmFlagSetItsWidth(@TempDir Path folder) throws IOException {
    ResultsFolder.write(Report.of(all), folder, new PrintWriter(Writer.nullWriter()));
    assertThat(folder.resolve("variants.svg")).content().contains("cpu, narrow (by JVM flag)");
  }

  private static Launch launch(Precision precision, Double... ends) {
    return new Launch("cpu", precision, true, 4096, 0.8, 100, 0.93, "sum", List.of(List.of(ends)));
  }
}
