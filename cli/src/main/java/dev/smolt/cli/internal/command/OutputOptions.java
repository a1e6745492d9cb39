package dev.smolt.cli.internal.command;

import dev.smolt.data.internal.text.AtomicFile;
import dev.smolt.data.internal.text.BadInputException;
import dev.smolt.report.internal.output.Results;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Where results go: call {@link #check} before the work, and {@link #emit} after it. */
final class OutputOptions {
  @Spec private CommandSpec command;

  @Mixin private JsonOption json;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description =
          "Write report.html, the figures (SVG, PNG) and the tables (CSV) to this folder.")
  private @Nullable Path folder;

  @Mixin private ReportOptions report;

  /** The folder that the user named, if any. */
  Optional<Path> folder() {
    return Optional.ofNullable(folder);
  }

  /** Refuses a folder or figures that cannot be written, before any time is spent. */
  void check() {
    report.size();
    if (folder != null) {
      AtomicFile.checkFolder(folder);
    } else if (report.given()) {
      throw new BadInputException(
          "--figure-width and --dpi size the figures that --out writes; add --out DIR");
    }
  }

  /** Prints the results, and then writes the folder: a full disk does not cost the answer. */
  void emit(Results results) {
    check();
    json.print(results);
    PrintWriter err = command.commandLine().getErr();
    if (folder != null) {
      err.println("Wrote " + report.write(results, folder));
    }
  }
}
