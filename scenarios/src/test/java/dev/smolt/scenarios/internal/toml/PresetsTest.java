package dev.smolt.scenarios.internal.toml;

import static org.assertj.core.api.Assertions.assertThat;

import dev.smolt.scenarios.Scenario;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class PresetsTest {
  @Test
  void aKeyTakesThePlaceOfTheBasesLineAndTheRestKeepsItsComments() {
    List<String> base = Presets.text("scott-creek-2009").lines().toList();
    List<String> whole = Presets.text("scott-creek-2009-field-growth").lines().toList();
    assertThat(whole.subList(0, whole.indexOf("[[standing]]")))
        .filteredOn(line -> !base.contains(line))
        .map(line -> line.split(" ")[0])
        .containsExactly("title", "note", "spring", "summer", "fall", "winter");
    assertThat(base).filteredOn(line -> line.startsWith("[")).isSubsetOf(whole);
  }

  static List<String> names() {
    return Presets.names();
  }

  /** People copy the files as they are, so both ways of laying them over must agree. */
  @ParameterizedTest
  @MethodSource("names")
  void theWholeTextMeansWhatThePresetsOwnFileDoes(String name, @TempDir Path folder)
      throws IOException {
    String text = Presets.text(name);
    assertThat(text.lines()).noneMatch(line -> line.startsWith("base "));
    Path whole = Files.writeString(folder.resolve("whole.toml"), text);
    assertThat(Scenario.load(whole.toString()).settings())
        .containsExactlyInAnyOrderElementsOf(
            Scenario.load("src/main/resources/presets/" + name + ".toml").settings());
  }
}
