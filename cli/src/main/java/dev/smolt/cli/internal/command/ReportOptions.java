package dev.smolt.cli.internal.command;

import dev.smolt.data.internal.text.BadInputException;
import dev.smolt.data.internal.text.Numbers;
import dev.smolt.report.internal.figure.PrintSize;
import dev.smolt.report.internal.output.Results;
import dev.smolt.report.internal.output.ResultsFolder;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** How a report and its figures are written. */
final class ReportOptions {
  @Spec private CommandSpec command;

  @Option(
      names = "--figure-width",
      paramLabel = "MM",
      description = "The printed width of each figure, such as 85 for a journal's column.")
  private @Nullable Double widthMm;

  @Option(
      names = "--dpi",
      paramLabel = "N",
      description = "The dots in an inch of each PNG (default: 300).")
  private @Nullable Integer dpi;

  /** Whether a size was asked for. */
  boolean given() {
    return widthMm != null || dpi != null;
  }

  /** The size of the figures, which is refused if no printer would take it. */
  PrintSize size() {
    if (widthMm != null && !(widthMm >= 40 && widthMm <= 500)) {
      throw new BadInputException(
          "--figure-width is %s; it must be from 40 to 500, in mm (a journal's column is about 85)"
              .formatted(Numbers.plain(widthMm)));
    }
    if (dpi != null && (dpi < 72 || dpi > 1200)) {
      throw new BadInputException("--dpi is " + dpi + "; it must be from 72 to 1200");
    }
    return new PrintSize(
        widthMm == null ? OptionalDouble.empty() : OptionalDouble.of(widthMm),
        dpi == null ? PrintSize.USUAL.dpi() : dpi);
  }

  /** Writes the folder, with the command as it was typed, and returns the report's path. */
  Path write(Results results, Path folder) {
    String typed = typed(command.root().commandLine().getParseResult().originalArgs());
    String inR = System.getenv().getOrDefault("SMOLT_R_CALL", "");
    results.command(inR.isEmpty() ? typed : "# In R:\n" + inR + "\n# That ran:\n" + typed);
    return ResultsFolder.write(results, folder, size(), command.commandLine().getErr());
  }

  private static String typed(List<String> args) {
    return args.stream().map(ReportOptions::quoted).collect(Collectors.joining(" ", "smolt ", ""));
  }

  /** Double quotes serve in every shell, unless the word holds what a POSIX one expands there. */
  private static String quoted(String word) {
    if (word.matches("[\\p{L}\\p{N}_./:=+@-]+")) {
      return word;
    }
    boolean expands = word.matches("(?s).*([\"$`!]|\\\\\\\\).*|.*\\\\");
    return expands ? "'" + word.replace("'", "'\\''") + "'" : '"' + word + '"';
  }
}
