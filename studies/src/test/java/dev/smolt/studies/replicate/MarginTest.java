package dev.smolt.studies.replicate;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class MarginTest {
  @Test
  void aChangeWithinTheMarginHasNoDirection() {
    assertThat(Margin.RATIO.rises(1.068, 1.072)).isFalse();
    assertThat(Margin.RATIO.falls(1.072, 1.068)).isFalse();
    assertThat(Margin.LENGTH_MM.rises(105.9, 106.8)).isFalse();
    assertThat(Margin.SHARE.rises(0, 0.009)).isFalse();
    assertThat(Margin.MEAN_AGE.falls(2.019, 2)).isFalse();
  }

  @Test
  void aChangeBeyondItHasOne() {
    assertThat(Margin.RATIO.rises(0.1, 0.102)).isTrue();
    assertThat(Margin.RATIO.falls(0.1, 0.102)).isFalse();
    assertThat(Margin.LENGTH_MM.falls(83.9, 82.8)).isTrue();
    assertThat(Margin.SHARE.rises(0, 0.011)).isTrue();
    assertThat(Margin.MEAN_AGE.falls(2.021, 2)).isTrue();
  }

  @Test
  void aMissingValueHasNoDirection() {
    assertThat(Margin.MEAN_AGE.rises(Double.NaN, 4)).isFalse();
    assertThat(Margin.LENGTH_MM.falls(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY))
        .isFalse();
  }
}
