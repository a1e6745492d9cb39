package dev.smolt.report.internal.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import dev.smolt.scenarios.Scenario;
import dev.smolt.studies.internal.design.Keys;
import java.util.List;
import org.junit.jupiter.api.Test;

class KeyWordsTest {
  @Test
  void everyKeyOfEveryPresetHasWordsOfItsOwn() {
    for (String preset : Scenario.presets()) {
      List<String> words =
          new Keys(Scenario.load(preset).settings()).names().stream().map(KeyWords::of).toList();

      assertThat(words)
          .as(preset)
          .isNotEmpty()
          .doesNotHaveDuplicates()
          .allSatisfy(each -> assertThat(each).doesNotContain(".", "_", "$").hasSizeLessThan(56));
    }
  }

  @Test
  void wordsHoldTheUnitAndTheUsersOwnNames() {
    assertThat(KeyWords.of("temperature.offset_c")).isEqualTo("Warming (°C)");
    assertThat(KeyWords.of("growth.food.summer.level")).isEqualTo("Food in summer");
    assertThat(KeyWords.of("survival.periods.low_$2.survival")).isEqualTo("Survival in low $2");
    assertThat(KeyWords.of("lagoon.temperature.offset_c")).isEqualTo("Lagoon warming (°C)");
  }

  @Test
  void anUnknownKeyIsSpelledOut() {
    assertThat(KeyWords.of("weir.gap_width_mm")).isEqualTo("Weir gap width (mm)");
  }

  @Test
  void aSentenceTakesTheWordsAndTheUnitApart() {
    assertThat(KeyWords.phrase("temperature.offset_c")).isEqualTo("warming");
    assertThat(KeyWords.phrase("variation.threshold_sd_mm")).isEqualTo("SD of the threshold");
    assertThat(KeyWords.unit("temperature.offset_c")).isEqualTo("°C");
    assertThat(KeyWords.unit("growth.multiplier")).isEmpty();
  }
}
