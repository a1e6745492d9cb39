package dev.smolt.cli.internal.command;

import dev.smolt.data.internal.text.Spelling;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import picocli.CommandLine.MissingParameterException;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.TypeConversionException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Says in a user's words what is wrong with a command line that could not be parsed. */
final class Misuse {
  /** Options that one might well expect of a command with a scenario, and what does their job. */
  private static final Map<String, String> EXPECTED =
      Map.of(
          "--points", "use --set grid.points=N",
          "--change", "use --set, or `smolt compare`",
          "--vary", "use --set, or `smolt sweep`",
          "--seed", "its results do not depend on one");

  private Misuse() {}

  static String explain(ParameterException failure, List<String> words) {
    CommandSpec command = failure.getCommandLine().getCommandSpec();
    if (failure instanceof UnmatchedArgumentException stray) {
      return unmatched(stray.getUnmatched().get(0), command);
    }
    if (failure instanceof MissingParameterException absent) {
      ArgSpec missing = absent.getMissing().get(0);
      if (missing instanceof OptionSpec option) {
        return option.longestName() + " " + option.paramLabel() + " is needed";
      }
      return command.options().stream()
          .filter(option -> option.arity().max() > 1 && words.contains(option.longestName()))
          .findFirst()
          .map(list -> missing.paramLabel() + " is needed, before " + list.longestName())
          .orElse(missing.paramLabel() + " is needed. " + String.join(" ", missing.description()));
    }
    if (failure.getCause() instanceof TypeConversionException
        && failure.getArgSpec() instanceof OptionSpec option) {
      return option.longestName() + " is " + failure.getValue() + "; " + allowed(option.type());
    }
    return String.valueOf(failure.getMessage());
  }

  private static String unmatched(String word, CommandSpec command) {
    boolean takesScenario = command.findOption("--set") != null;
    if (!command.subcommands().isEmpty()) {
      return word.startsWith("-")
          ? word + " must come after the name of a command"
          : "no command is called "
              + word
              + "; "
              + Spelling.suggestion(word, command.subcommands().keySet());
    }
    if (word.startsWith("-")) {
      String name = word.split("=", 2)[0];
      String advice = takesScenario ? EXPECTED.get(name) : null;
      List<String> known = command.options().stream().map(OptionSpec::longestName).toList();
      return command.name()
          + " has no option "
          + name
          + (advice != null
              ? "; " + advice
              : Spelling.nearest(name, known).map(it -> "; did you mean " + it + "?").orElse(""));
    }
    if (takesScenario && word.contains("=")) {
      return word + " needs an option of its own before it, as in --set " + word;
    }
    return word
        + " is a word too many; quote a value that holds a space"
        + (takesScenario ? ", and join a key to its value with =" : "");
  }

  private static String allowed(Class<?> type) {
    if (type.isEnum()) {
      return "use one of: "
          + String.join(
              ", ",
              Arrays.stream(type.getEnumConstants())
                  .map(constant -> constant.toString().toLowerCase(Locale.ROOT))
                  .toList());
    }
    if (type == double.class || type == Double.class) {
      return "it must be a number, with a decimal point and no unit";
    }
    if (type == int.class || type == Integer.class || type == long.class) {
      return "it must be a whole number, with no commas and not too large";
    }
    return type == Path.class
        ? "this system allows no such name for a file; leave out signs such as : ? * and |"
        : "it cannot be read";
  }
}
