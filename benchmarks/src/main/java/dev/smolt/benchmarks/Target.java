package dev.smolt.benchmarks;

import dev.smolt.benchmarks.Measurements.Launch;
import dev.smolt.cli.internal.output.Numbers;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;

/**
 * A figure that Smolt holds itself to, as a ratio of two measurements of one run.
 *
 * @param ratio NaN if either was not measured
 * @param atLeast whether more is better
 * @param aim a harder goal than {@code must}, or NaN
 */
record Target(String work, String against, double ratio, boolean atLeast, double must, double aim) {
  private static final double NONE = Double.NaN;

  static List<Target> all(Measurements m) {
    String cpu = Engine.CPU.name();
    double standard = m.rate(cpu, Plan.STANDARD);
    double daily = m.rate(Baselines.DAILY, Plan.STANDARD);
    double dailySeconds = (double) Launcher.WINDOW_DAYS * Plan.STANDARD * Plan.STANDARD / daily;
    double seconds = m.usualLaunch().map(Launch::seconds).orElse(NONE);
    double peakMib = m.exactLaunch(Plan.LARGE_SOLVE).map(Launch::peakMib).orElse(NONE);
    List<Target> targets = new ArrayList<>();
    targets.add(
        new Target(
            "Sweep, 4,096 points, cpu",
            "C tiled",
            standard / m.rate(Baselines.TILED, Plan.STANDARD),
            true,
            1,
            1.5));
    targets.add(
        new Target(
            "Sweep, 16,384 points, cpu",
            "its rate at 4,096",
            m.rate(cpu, Plan.LARGE_SWEEP) / standard,
            true,
            0.8,
            1));
    targets.add(
        new Target(
            "Sweep on two threads",
            "one thread",
            m.rateOnThreads(2) / m.rateOnThreads(1),
            true,
            1.8,
            NONE));
    targets.add(
        new Target(
            "Sweep, 4,096 points, " + Engine.POCL,
            "C daily",
            m.rate(Engine.POCL, Plan.STANDARD) / daily,
            true,
            1,
            2));
    targets.add(
        new Target(
            "Time of a whole process, 4,096 points",
            "C daily for " + Launcher.WINDOW_DAYS + " days",
            seconds / dailySeconds,
            false,
            0.5,
            0.25));
    targets.add(new Target("Peak memory, 32,768 points", "1 GiB", peakMib / 1024, false, 1, NONE));
    for (Launch launch : m.floatLaunches()) {
      double errorMm = m.exactLaunch(launch.points()).map(launch::thresholdErrorMm).orElse(NONE);
      targets.add(
          new Target(
              "Threshold error in float, " + launch.engine(),
              "0.05 mm",
              errorMm / 0.05,
              false,
              1,
              NONE));
    }
    return targets;
  }

  static Section section(List<Target> targets) {
    Section section = Section.of("Targets", "Work", "Against", "Ratio", "Must reach", "Aim");
    for (Target t : targets) {
      section.add(t.work, t.against, t.shownRatio(), t.verdict(t.must), t.verdict(t.aim));
    }
    return section;
  }

  boolean measured() {
    return !Double.isNaN(ratio);
  }

  boolean reaches(double goal) {
    return atLeast ? ratio >= goal : ratio <= goal;
  }

  /** Three figures, or as many more as it takes for a near miss not to read as the goal. */
  private String shownRatio() {
    int figures = 3;
    while (Double.isFinite(ratio) && (roundsOnto(must, figures) || roundsOnto(aim, figures))) {
      figures++;
    }
    return Numbers.significant(ratio, figures);
  }

  private boolean roundsOnto(double goal, int figures) {
    return !reaches(goal) && new BigDecimal(ratio, new MathContext(figures)).doubleValue() == goal;
  }

  private String verdict(double goal) {
    if (Double.isNaN(goal)) {
      return "";
    }
    String outcome = !measured() ? "not measured" : reaches(goal) ? "met" : "not met";
    return (atLeast ? "≥ " : "≤ ") + Numbers.plain(goal) + ": " + outcome;
  }
}
