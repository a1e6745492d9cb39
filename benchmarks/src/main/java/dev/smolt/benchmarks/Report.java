package dev.smolt.benchmarks;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import dev.smolt.cli.internal.output.Json;
import dev.smolt.cli.internal.output.Results;
import java.util.ArrayList;
import java.util.List;

/** Turns measurements into the page, its Markdown summary and the raw JSON. */
final class Report {
  private static final String METHOD =
      "A sweep computes every cell of the plane on each of 61 days. Each rate is that of the"
          + " fastest single sweep, which for Smolt JMH times after warming up; in full mode the"
          + " sweeps that the targets compare are taken five times in turn. The C baselines use"
          + " every core and may fuse a multiply with an add; SciPy and R use one core. A solve is"
          + " of "
          + Launcher.SCENARIO
          + ", where growth noise is "
          + Launcher.NOISE
          + ". A whole"
          + " process is ./smolt solve with --json, from its start to its exit; the target's leaves"
          + " the backend to auto.";

  private Report() {}

  /** What makes the run untrustworthy: failures, and answers that differ. */
  static List<String> faults(Measurements all) {
    List<String> faults = new ArrayList<>(all.failures());
    faults.addAll(Agreement.doubts(all));
    return faults;
  }

  static Results of(Measurements all) {
    Results results = new Results("Smolt benchmarks");
    List<Target> targets = Target.all(all);
    List<String> findings = findings(all, targets);
    List<Section> sections = new ArrayList<>(List.of(Target.section(targets)));
    sections.addAll(new Tables(all).sections());
    findings.forEach(results::finding);
    faults(all).forEach(results::warning);
    sections.forEach(section -> results.table(section.table()));
    all.setting().forEach(results::detail);
    results.detail("Method", METHOD);
    Charts charts = new Charts(all);
    ObjectMapper mapper =
        new ObjectMapper().setPropertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE);
    return results
        .figure(
            "speed",
            "The window sweep in double precision. Dashed lines are baselines.",
            charts::speedBySize)
        .figure(
            "variants",
            "The window sweep at 4,096 points, by precision, threads and vector width.",
            charts::speedAtStandardSize)
        .figure(
            "error", "The error of a solve against the finest grid measured.", charts::errorBySize)
        .figure("cost", "The time and memory of a whole process on cpu.", charts::costBySize)
        .file("measurements.json", () -> Json.text(mapper.valueToTree(all)) + "\n")
        .file("summary.md", () -> markdown(all, findings, sections));
  }

  private static List<String> findings(Measurements all, List<Target> targets) {
    long measured = targets.stream().filter(Target::measured).count();
    long met = targets.stream().filter(target -> target.reaches(target.must())).count();
    List<String> findings = new ArrayList<>();
    findings.add(
        met
            + " of the "
            + measured
            + " targets measured are met, in "
            + all.setting().get("Mode")
            + " mode on the JDK "
            + all.setting().get("JDK")
            + ".");
    findings.add(
        Agreement.doubts(all).isEmpty()
            ? "All gave the same answer: Smolt's backends to the bit in double precision, and the"
                + " baselines to nine digits."
            : "The answers do not all agree, so these figures cannot be trusted.");
    if (all.sweeps().stream().noneMatch(sweep -> sweep.engine().contains("GPU"))) {
      findings.add("No GPU was measured, so nothing here says how fast one would be.");
    }
    findings.addAll(all.skipped());
    return findings;
  }

  private static String markdown(Measurements all, List<String> findings, List<Section> sections) {
    Section setting = Section.of("Hardware and software", "What", "Which");
    all.setting().forEach((name, value) -> setting.add(name, value));
    List<String> parts = new ArrayList<>(List.of(String.join("\n", findings) + "\n"));
    faults(all).forEach(fault -> parts.add("**Warning:** " + fault + "\n"));
    sections.forEach(section -> parts.add(section.markdown()));
    parts.add(setting.markdown());
    parts.add(METHOD + "\n");
    return String.join("\n", parts);
  }
}
