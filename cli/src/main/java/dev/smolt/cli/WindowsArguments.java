package dev.smolt.cli;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * On Windows, Java passes its arguments through the system's code page, where "Łosoś" may become
 * "Losos" or "?oso?". So the launcher also puts them in a variable, which Java reads whole.
 */
final class WindowsArguments {
  static final String VARIABLE = "SMOLT_ARGUMENTS";

  private WindowsArguments() {}

  /** The arguments as typed, if Java may have changed their letters; or else those it gave. */
  static String[] restore(String[] given, @Nullable String typed) {
    return typed == null || StandardCharsets.US_ASCII.newEncoder().canEncode(typed)
        ? given
        : split(typed).toArray(String[]::new);
  }

  /** Splits as Windows programs do: backslashes escape only a quote, or each other before one. */
  private static List<String> split(String line) {
    List<String> words = new ArrayList<>();
    StringBuilder word = new StringBuilder();
    boolean begun = false;
    boolean quoted = false;
    int backslashes = 0;
    for (int i = 0; i < line.length(); i++) {
      char c = line.charAt(i);
      if (c == '"') {
        word.setLength(word.length() - (backslashes + 1) / 2);
        if (backslashes % 2 == 1) {
          word.append(c);
        } else if (quoted && line.startsWith("\"", i + 1)) {
          word.append(line.charAt(++i));
        } else {
          quoted = !quoted;
        }
        begun = true;
      } else if (quoted || (c != ' ' && c != '\t')) {
        word.append(c);
        begun = true;
      } else if (begun) {
        words.add(word.toString());
        word.setLength(0);
        begun = false;
      }
      backslashes = c == '\\' ? backslashes + 1 : 0;
    }
    if (begun) {
      words.add(word.toString());
    }
    return words;
  }
}
