package dev.smolt.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class WindowsArgumentsTest {
  private static final String[] GIVEN = {"solve", "Losos.toml"};

  private static String[] restored(String typed) {
    return WindowsArguments.restore(GIVEN, typed);
  }

  @Test
  void javasArgumentsStandUnlessItMayHaveChangedThem() {
    assertThat(WindowsArguments.restore(GIVEN, null)).isSameAs(GIVEN);
    assertThat(restored("solve *.toml")).isSameAs(GIVEN);
    assertThat(restored(" solve \tŁosoś.toml ")).containsExactly("solve", "Łosoś.toml");
  }

  @Test
  void quotesHoldSpacesAndMayBeEmpty() {
    assertThat(restored("\"é b\" --out=\"c d\"e \"\"")).containsExactly("é b", "--out=c de", "");
    assertThat(restored("\"é \"\"b\"\" c\" \"open d")).containsExactly("é \"b\" c", "open d");
  }

  @Test
  void backslashesEscapeOnlyBeforeAQuote() {
    assertThat(restored("\\\\host\\é\\ \"C:\\a b\\\\\" title=\\\"x\\\" a\\\\\\\"b"))
        .containsExactly("\\\\host\\é\\", "C:\\a b\\", "title=\"x\"", "a\\\"b");
  }
}
