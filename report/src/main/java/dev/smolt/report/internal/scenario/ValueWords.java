package dev.smolt.report.internal.scenario;

import dev.smolt.scenarios.internal.toml.TomlWriter;
import dev.smolt.scenarios.setting.Setting;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;

/** A scenario's value as people read it. The scenario itself has every digit. */
final class ValueWords {
  private static final MathContext DIGITS = new MathContext(6);

  private ValueWords() {}

  static String of(Setting setting) {
    return setting.kind() == Setting.Kind.FILE
        ? String.valueOf(Path.of(setting.value().toString()).getFileName())
        : text(setting.value());
  }

  static String withUnit(Setting setting) {
    return (of(setting) + " " + KeyWords.unit(setting.key())).strip();
  }

  private static String text(Object value) {
    if (value instanceof List<?> list) {
      return list.stream().map(ValueWords::text).collect(Collectors.joining(", ", "[", "]"));
    }
    if (value instanceof Double number) {
      return number == 0 ? "0" : TomlWriter.value(new BigDecimal(number, DIGITS).doubleValue());
    }
    return value instanceof Boolean yes ? (yes ? "yes" : "no") : value.toString();
  }
}
