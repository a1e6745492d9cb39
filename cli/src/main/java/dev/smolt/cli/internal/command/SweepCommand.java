package dev.smolt.cli.internal.command;

import dev.smolt.cli.internal.slurm.Jobs;
import dev.smolt.cli.internal.slurm.Submission;
import dev.smolt.data.internal.text.BadInputException;
import dev.smolt.report.internal.output.Results;
import dev.smolt.report.internal.output.Terminal;
import dev.smolt.report.internal.scenario.Provenance;
import dev.smolt.report.internal.sweep.SweepReport;
import dev.smolt.scenarios.Scenario;
import dev.smolt.solver.Precision;
import dev.smolt.studies.Engine;
import dev.smolt.studies.internal.design.Design;
import dev.smolt.studies.internal.design.Designs;
import dev.smolt.studies.internal.design.Factor;
import dev.smolt.studies.internal.design.Keys;
import dev.smolt.studies.internal.design.TableFactor;
import dev.smolt.studies.internal.folder.Shard;
import dev.smolt.studies.internal.folder.SweepFolder;
import dev.smolt.studies.internal.population.Horizon;
import dev.smolt.studies.internal.population.ProjectionStudy;
import dev.smolt.studies.internal.sweep.Plan;
import dev.smolt.studies.internal.sweep.Sequel;
import dev.smolt.studies.internal.sweep.SweepJob;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "sweep",
    header = "Solve a scenario many times: over a grid, a table or distributions.",
    description =
        "Writes results.csv, with one row a run, and a report. If it is stopped, the same command goes on from where it was.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  smolt sweep scott-creek-2009 --vary growth.multiplier=0.5:1.5:11 --out growth",
      "  smolt sweep scott-creek-2009 --table rivers.csv --out rivers",
      "  smolt sweep scott-creek-2009 --vary ocean.eggs=normal:7100:700 --out doubt --slurm 8"
    })
final class SweepCommand implements Runnable {
  @Spec private CommandSpec command;
  @Mixin private ScenarioOptions scenarioOptions;

  @Option(
      names = "--vary",
      arity = "1..*",
      paramLabel = "KEY=VALUES",
      description = {
        "A key and its values. May be repeated.",
        "For a grid: from:to:count, from:to:count:log, or a list such as 1,2,5.",
        "For samples: uniform:min:max, loguniform:min:max, normal:mean:sd, normal:mean:sd:min:max, lognormal:meanlog:sdlog, beta:shape1:shape2 or triangular:min:mode:max."
      })
  private List<String> varied = new ArrayList<>();

  @Option(
      names = "--out",
      required = true,
      paramLabel = "DIR",
      description = "The sweep's own folder: new, empty, or that of the same sweep.")
  private Path folder;

  @Option(
      names = "--fixed-rules",
      description = "Also give R0 among fish that keep the rules of the unvaried scenario.")
  private boolean fixedRules;

  @Option(
      names = "--years",
      paramLabel = "N",
      description =
          "Also project each run's population over so many years. With --fixed-rules, a run is a change to the unvaried scenario.")
  private @Nullable Integer years;

  @Mixin private ProjectionOptions projection;

  @Option(
      names = "--samples",
      paramLabel = "N",
      description =
          "Sobol samples of the distributions (default: 256). Several keys take N x (keys + 2) runs.")
  private @Nullable Integer samples;

  @Mixin private SeedOption seed;

  @Option(
      names = "--table",
      paramLabel = "FILE",
      description = "A CSV or xlsx file with a run in each row, and a key heading each column.")
  private @Nullable Path table;

  @Option(
      names = "--label",
      paramLabel = "COL",
      description = "A column of the table that only names the rows. May be repeated.")
  private List<String> labels = new ArrayList<>();

  @Mixin private TableOptions tableOptions;
  @Mixin private SlurmOptions slurm;

  @Option(
      names = "--shard",
      paramLabel = "i/N",
      description = "Solve only shard i of N, from 1: for any other scheduler.")
  private @Nullable String shard;

  @Option(names = "--merge", description = "Solve nothing: join the shards, or name the lost ones.")
  private boolean merge;

  @Mixin private JsonOption json;
  @Mixin private ReportOptions report;
  @Mixin private EngineOptions engineOptions;

  @Override
  public void run() {
    report.size();
    Precision precision = engineOptions.check().precision();
    Optional<Jobs> jobs = slurm.jobs(folder);
    Optional<Shard> part = Optional.ofNullable(shard).map(Shard::parse);
    if (Stream.of(jobs.isPresent(), part.isPresent(), merge).filter(given -> given).count() > 1) {
      throw new BadInputException("give only one of --slurm, --shard and --merge");
    }
    if (years == null && projection.given()) {
      throw new BadInputException(
          "--runs, --by-year and --first-year are for a projection; give --years too, or leave them out");
    }
    Scenario<?> read = scenarioOptions.read();
    Scenario<?> scenario = years == null ? read : ProjectionOptions.withPopulation(read);
    sweep(Subject.of(scenario), precision, jobs, part);
  }

  private <P> void sweep(
      Subject<P, ?, ?, ?> subject, Precision precision, Optional<Jobs> jobs, Optional<Shard> part) {
    PrintWriter err = command.commandLine().getErr();
    Scenario<P> baseline = SweepJob.asBegun(subject.scenario(), folder, err::println);
    Keys keys = new Keys(baseline.settings());
    Factor rows =
        table == null ? null : TableFactor.of(tableOptions.read(table, err::println), labels, keys);
    Design design = Designs.of(varied, rows, samples, seed.value(), keys);
    SweepJob<P> sweep =
        new SweepJob<>(
            new Plan<>(
                subject.study(), baseline, design, fixedRules, precision, sequel(baseline, err)),
            folder,
            err::println);
    if (jobs.isPresent()) {
      Results submitted = new Results(baseline.title());
      sweep.plan().warnings().forEach(submitted::warning);
      submit(sweep, jobs.get(), submitted);
      return;
    }
    if (merge) {
      sweep.requireBegun();
    }
    Results results = Provenance.of(baseline);
    sweep.plan().warnings().forEach(results::warning);
    try (SweepFolder open = sweep.open(part.orElse(null))) {
      if (merge) {
        sweep.requireWhole(open);
      } else {
        solve(sweep, open, part.orElse(Shard.WHOLE), results);
      }
      if (part.isPresent()) {
        SweepReport.addShard(part.get(), design, results);
      } else {
        Path csv = folder.resolve("results.csv");
        SweepReport.add(design, keys, open.ledger(Shard.WHOLE), results);
        results.json().put("results", csv.toString());
        err.println("Wrote " + csv + " and " + report.write(results, folder));
      }
    }
    json.print(results);
  }

  private <P> @Nullable Sequel<P> sequel(Scenario<P> baseline, PrintWriter err) {
    if (years == null) {
      return null;
    }
    Horizon horizon = projection.horizon(years, seed.value());
    return ProjectionStudy.ofEachRun(
        baseline, fixedRules, projection.byYear(baseline, horizon, err::println), horizon);
  }

  private void solve(SweepJob<?> sweep, SweepFolder open, Shard part, Results results) {
    int[] missing = sweep.missing(open, part);
    results.json().put("solved_now", missing.length);
    if (missing.length == 0) {
      return;
    }
    PrintWriter err = command.commandLine().getErr();
    Thread farewell =
        new Thread(() -> err.println("\nStopped. The same command goes on from here."));
    try (Engine engine = engineOptions.openForMany()) {
      Runtime.getRuntime().addShutdownHook(farewell);
      sweep.solve(open, part, missing, engine);
      SweepReport.addBackend(engine, results);
    } finally {
      withdraw(farewell);
    }
  }

  private static void withdraw(Thread hook) {
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException alreadyStopping) {
      // The hook is speaking, and the process is about to end.
    }
  }

  private void submit(SweepJob<?> sweep, Jobs jobs, Results results) {
    List<Integer> unfinished = sweep.unfinished(jobs.shards());
    jobs.warnings().forEach(results::warning);
    if (!slurm.dryRun()) {
      Submission submission = Submission.of(jobs);
      sweep.prepare(jobs.shards());
      submission.submit(unfinished, results);
      json.print(results);
    } else if (json.wanted()) {
      results.json().put("scripts", jobs.listing(unfinished));
      json.print(results);
    } else {
      command.commandLine().getOut().println(jobs.listing(unfinished));
      Terminal.printNotices(results, command.commandLine().getErr());
    }
  }
}
