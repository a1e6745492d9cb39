package dev.smolt.studies.replicate;

import static dev.smolt.models.lifehistory.Choice.MATURE;

import dev.smolt.data.internal.text.Numbers;
import dev.smolt.models.lifehistory.Fates.Count;
import dev.smolt.models.lifehistory.LifeHistory;
import dev.smolt.models.lifehistory.Mix;
import dev.smolt.models.lifehistory.Rules;
import dev.smolt.studies.Engine;
import java.util.ArrayList;
import java.util.List;

/**
 * Some claims of the 2009 paper's Results, judged with one preset, and the terms that they share.
 */
abstract class CreekClaims {
  static final String FASTER = "growth.multiplier=1.5";
  static final String LARGER = "growth.max_length_mm=500";
  static final String CAPPED = "ocean.survival.cap=0.433";
  static final String SAFER = "survival.exponent=0.5";
  static final String SAFEST = "survival.exponent=0.25";
  static final String HALVED = "ocean.survival.scale=0.42";

  /** What the criteria take for the paper's "none" and "few". */
  static final double NONE = 0.01;

  static final double FEW = 0.1;

  private final String paper;
  private final String preset;
  private final Engine engine;
  final Creek base;
  private final List<Claim> claims = new ArrayList<>();

  CreekClaims(String paper, String preset, Engine engine) {
    this.paper = paper;
    this.preset = preset;
    this.engine = engine;
    base = evolved();
  }

  /** Adds each claim, in the order of the paper. */
  abstract void judge();

  List<Claim> all() {
    judge();
    return claims;
  }

  final LifeHistory river(String... changes) {
    return Paper.preset(LifeHistory.class, preset, changes);
  }

  final Creek evolved(String... changes) {
    LifeHistory river = river(changes);
    return engine.run(backend -> Creek.of(Rules.solve(river, backend), river, backend));
  }

  /** A changed creek, among fish that keep the rules of another. */
  final Creek keeping(Creek old, LifeHistory river) {
    return engine.run(backend -> Creek.of(old.rules(), river, backend));
  }

  double r0(Creek creek) {
    return engine.run(backend -> creek.rules().r0In(creek.river(), backend));
  }

  String r0s(Creek changed) {
    return "R0 "
        + Numbers.significant(base.rules().r0(), 4)
        + " to "
        + Numbers.significant(r0(changed), 4);
  }

  void add(String claim, String published, String computed, String criterion, boolean agrees) {
    claims.add(new Claim(paper, preset, claim, published, computed, criterion, agrees));
  }

  /** Whether one creek's smolts are older than another's. */
  static boolean later(Creek one, Creek other) {
    return Margin.MEAN_AGE.rises(other.mix().meanSeaAge(), one.mix().meanSeaAge());
  }

  static boolean delayed(Creek before, Creek after) {
    return later(after, before)
        && Margin.LENGTH_MM.rises(before.smoltsFromMm(1), after.smoltsFromMm(1));
  }

  static boolean mixed(Creek creek) {
    return creek.mix().maturing() >= NONE && creek.mix().smolting() >= NONE;
  }

  static boolean noLargeParr(Creek creek) {
    return creek.ranges(MATURE, 0).stream()
        .allMatch(range -> range.to() < creek.averageMm(MATURE, 0));
  }

  static double committingAtAge0(Mix mix) {
    return mix.fates().at(Count.MATURING, 0) + mix.fates().at(Count.SMOLTING, 0);
  }

  static double maturingOlder(Creek creek) {
    Mix mix = creek.mix();
    return mix.maturing() == 0 ? 0 : mix.maturing() * (1 - mix.share(Count.MATURING, 0));
  }

  static String delay(Creek before, Creek after) {
    return seaAges(before, after)
        + "; age-1 threshold "
        + mm(before.smoltsFromMm(1))
        + " to "
        + mm(after.smoltsFromMm(1));
  }

  static String seaAges(Creek before, Creek after) {
    return "mean sea age " + seaAge(before) + " to " + seaAge(after);
  }

  static String seaAge(Creek creek) {
    return Double.isNaN(creek.mix().meanSeaAge())
        ? "none"
        : Numbers.fixed(creek.mix().meanSeaAge(), 3);
  }

  static String mm(double length) {
    return Double.isFinite(length) ? Numbers.fixed(length, 1) + " mm" : "none";
  }
}
