package dev.smolt.cli;

import dev.smolt.cli.internal.command.HeadStart;
import dev.smolt.cli.internal.command.Rehearsal;
import dev.smolt.cli.internal.command.SmoltCommand;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.Locale;

/** The {@code smolt} command. */
public final class Main {
  private Main() {}

  /** Runs the command, and exits with 0 on success, 2 on bad input and 1 on any other failure. */
  public static void main(String[] given) {
    // Some locales have digits of their own, which would mix with those of the results.
    Locale.setDefault(Locale.ROOT);
    String[] args = WindowsArguments.restore(given, System.getenv(WindowsArguments.VARIABLE));
    HeadStart.take(args);
    PrintWriter out = new PrintWriter(System.out, true, StandardCharsets.UTF_8);
    PrintWriter err = new PrintWriter(System.err, true, StandardCharsets.UTF_8);
    int status = SmoltCommand.run(out, err, args);
    out.flush();
    if (Boolean.getBoolean(Rehearsal.PROPERTY)) {
      Rehearsal.run();
    }
    System.exit(status);
  }
}
