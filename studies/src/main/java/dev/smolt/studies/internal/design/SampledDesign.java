package dev.smolt.studies.internal.design;

import dev.smolt.data.internal.text.Numbers;
import dev.smolt.studies.internal.numerics.SobolDesign;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Independent draws of some keys from their distributions, at the points of a Sobol design. */
public final class SampledDesign implements Design {
  private final List<Assignment> varied;
  private final List<DoubleUnaryOperator> quantiles;
  private final Keys keys;
  private final int samples;
  private final long seed;
  private final SobolDesign points;

  SampledDesign(List<Assignment> varied, Keys keys, int samples, long seed) {
    this.varied = varied;
    this.keys = keys;
    this.samples = samples;
    this.seed = seed;
    quantiles = varied.stream().map(vary -> Distributions.quantile(vary, keys)).toList();
    points = new SobolDesign(varied.size(), seed);
  }

  /** Each key, with its distribution as it was written. */
  public List<Assignment> varied() {
    return varied;
  }

  /** How many points of the Sobol sequence it takes. Each may need several runs. */
  public int samples() {
    return samples;
  }

  /** What scrambles the sequence. */
  public long seed() {
    return seed;
  }

  @Override
  public List<Input> inputs() {
    return varied.stream().map(Assignment::input).toList();
  }

  @Override
  public int runs() {
    return samples * SobolDesign.pointsPerSample(varied.size());
  }

  @Override
  public List<Object> values(int run) {
    double[] point = points.point(run);
    return IntStream.range(0, point.length)
        .mapToObj(i -> keys.valueAt(varied.get(i).key(), quantiles.get(i).applyAsDouble(point[i])))
        .toList();
  }

  @Override
  public String description() {
    return varied.stream()
            .map(vary -> vary.key() + " from " + vary.value())
            .collect(Collectors.joining(", "))
        + (" (" + Numbers.count(samples, "Sobol sample") + ", seed " + seed + ")");
  }
}
