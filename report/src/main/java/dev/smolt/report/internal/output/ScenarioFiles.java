package dev.smolt.report.internal.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.smolt.data.internal.text.FilesRead;
import dev.smolt.data.internal.text.TextFile;
import dev.smolt.scenarios.Scenario;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.zip.CRC32;

/** What a folder needs in order to repeat its run wherever it is moved. */
final class ScenarioFiles {
  private static final int LONGEST_STEM = 60;

  /** The content of the scenarios and of the files that they read, by path in the folder. */
  final Map<String, byte[]> files = new LinkedHashMap<>();

  /** Each scenario's whole text, by its file's name. */
  final Map<String, String> texts = new LinkedHashMap<>();

  /** A scenario that was read from the very place where it would go is there already. */
  ScenarioFiles(Map<String, Scenario<?>> scenarios, Path folder) {
    scenarios.forEach(
        (name, scenario) -> {
          if (scenario
              .unchangedFile()
              .filter(f -> FilesRead.same(f, folder.resolve(name)))
              .isPresent()) {
            texts.put(name, scenario.toml(file -> from(folder, file)));
          } else {
            String toml = scenario.toml(this::copy);
            texts.put(name, toml);
            files.put(name, toml.getBytes(UTF_8));
          }
        });
  }

  private static String from(Path folder, Path file) {
    Path base = folder.toAbsolutePath().normalize();
    return file.startsWith(base)
        ? base.relativize(file).toString().replace('\\', '/')
        : file.toString();
  }

  /** A checksum in a copy's name keeps it apart from any other file that has the same name. */
  private String copy(Path file) {
    if (!Files.isRegularFile(file)) {
      // A pipe cannot be read again.
      return file.toString();
    }
    byte[] bytes = TextFile.bytes(file);
    CRC32 checksum = new CRC32();
    checksum.update(bytes);
    String own = String.valueOf(file.getFileName()).replaceAll("[^\\w.-]+", "_");
    String stem = own.replaceFirst("\\.\\w{1,8}$", "");
    String plain = stem.replaceFirst("-[0-9a-f]{8}$", "");
    String name =
        "inputs/%s-%s%s"
            .formatted(
                plain.substring(0, Math.min(plain.length(), LONGEST_STEM)),
                HexFormat.of().toHexDigits((int) checksum.getValue()),
                own.substring(stem.length()));
    files.put(name, bytes);
    return name;
  }
}
