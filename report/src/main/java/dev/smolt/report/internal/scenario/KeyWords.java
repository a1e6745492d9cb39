package dev.smolt.report.internal.scenario;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A scenario's keys in short plain words, with their units, for axes, headers and sentences. */
public final class KeyWords {
  /** The first line that fits a key gives its words. A star is a name that the user chose. */
  private static final String GLOSSARY =
      """
      grid.scheme = Grid scheme
      grid.points = Grid points
      grid.min_length_mm = Shortest length on the grid (mm)
      grid.noise_nodes = Nodes for growth noise
      emergence.date = Emergence date
      emergence.month = Emergence month
      emergence.length_mm = Length at emergence (mm)
      emergence.egg_survival = Egg survival
      growth.kind = Kind of growth
      growth.max_length_mm = Greatest length in the stream (mm)
      growth.multiplier = Growth multiplier
      growth.maturing_fraction = Share of growth kept while maturing
      growth.daily_sd_mm = SD of a day's growth (mm)
      growth.recent_growth_weight = Weight of recent growth
      growth.first_year_mm_per_day = Growth at age 0 (mm/day)
      growth.seasons.*.rate = Growth rate in $1 (per day)
      growth.seasons.*.from = Start of $1 growth
      growth.t1_years = Growth curve's first age (years)
      growth.t2_years = Growth curve's second age (years)
      growth.l1_mm = Length at the curve's first age (mm)
      growth.l2_mm = Length at the curve's second age (mm)
      growth.a = Slowing of growth (per year)
      growth.b = Shape of the growth curve
      growth.q = Feeding ability q
      growth.alpha = Cost of living α (per day)
      growth.food.all_year.level = Food all year
      growth.food.usual.level = Usual food
      growth.food.pulse.level = Food in the pulse
      growth.food.closed.level = Food while closed
      growth.food.open.level = Food while open
      growth.food.*.level = Food in $1
      growth.food.*.from = Start of $1 food
      growth.phi.kind = Kind of feeding curve
      growth.phi.points = Feeding curve
      growth.phi.shift_c = Shift of the feeding curve (°C)
      growth.phi.cq = Cold end of feeding (°C)
      growth.phi.cto = Lower optimum for feeding (°C)
      growth.phi.ctm = Upper optimum for feeding (°C)
      growth.phi.ctl = Warm end of feeding (°C)
      growth.phi.ck1 = Feeding at the cold end
      growth.phi.ck4 = Feeding at the warm end
      growth.by_flow.points = Growth by flow
      temperature.offset_c = Warming (°C)
      temperature.offsets.*.offset_c = Warming in $1 (°C)
      temperature.offsets.*.from = Start of $1 warming
      temperature.offsets = Warming by season (°C)
      temperature.mean_c = Mean temperature (°C)
      temperature.amplitude_c = Seasonal amplitude of temperature (°C)
      temperature.warmest = Warmest day
      temperature.monthly_c = Monthly temperatures (°C)
      temperature.file = Temperature record
      temperature.year = Year of the temperature record
      temperature.max_c = Warmest reading kept (°C)
      temperature.max_swing_c = Widest daily swing kept (°C)
      temperature.max_gap_days = Longest gap in temperatures (days)
      flow.file = Flow record
      flow.year = Year of the flow record
      flow.max_gap_days = Longest gap in flows (days)
      flow.multipliers.*.multiplier = Flow multiplier in $1
      flow.multipliers.*.from = Start of $1 flow
      survival.exponent = Mortality multiplier
      survival.periods.all_year.survival = Yearly survival in the stream
      survival.periods.after_spawning.survival = Survival after spawning
      survival.periods.*.survival = Survival in $1
      survival.periods.*.from = Start of $1 survival
      survival.first_year.*.survival = Survival in $1 at age 0
      survival.first_year.*.from = Start of $1 survival at age 0
      survival.by_length.m0 = Further mortality at any length (per day)
      survival.by_length.m1 = Further mortality by length (mm/day)
      survival.by_temperature.kind = Kind of heat mortality
      survival.by_temperature.t90_c = Heat that kills 10% a day (°C)
      survival.by_temperature.t10_c = Heat that kills 90% a day (°C)
      survival.by_temperature.points = Survival by temperature
      survival.by_flow.points = Survival by flow
      windows.*.choice = Choice in the $1 window
      windows.*.opens = First day of the $1 window
      windows.*.closes = Last day of the $1 window
      windows.*.first_age = First age in the $1 window (years)
      windows.*.last_age = Last age in the $1 window (years)
      windows.*.enabled = Use of the $1 window
      spawning.date = Spawning date
      spawning.last_age = Last age at spawning (years)
      spawning.survival = Survival through spawning
      spawning.eggs.coefficient = Coefficient of eggs by length
      spawning.eggs.exponent = Exponent of eggs by length
      ocean.date = Date of going to sea
      ocean.eggs = Fecundity of a sea-run female (eggs)
      ocean.survival.kind = Kind of ocean survival
      ocean.survival.points = Ocean survival by length
      ocean.survival.intercept = Intercept of ocean survival (log odds)
      ocean.survival.slope = Slope of ocean survival (per mm)
      ocean.survival.scale = Ocean survival multiplier
      ocean.survival.cap = Cap on ocean survival
      lagoon.moving_survival = Survival of a move to or from the lagoon
      variation.emergence_sd_days = SD of the emergence date (days)
      variation.emergence_sd_mm = SD of length at emergence (mm)
      variation.growth_cv = CV of growth among fish
      variation.growth_classes = Growth classes
      variation.threshold_sd_mm = SD of the threshold (mm)
      variation.threshold_shift_mm = Shift of the threshold (mm)
      variation.genotypes.q_cv = CV of feeding ability among genotypes
      variation.genotypes.alpha_cv = CV of the cost of living among genotypes
      variation.genotypes.multiplier_cv = CV of growth among genotypes
      variation.genotypes.classes = Classes of genotype
      population.fry_capacity = Capacity (fry)
      population.start_fry = Fry in the first year
      population.sea_years = Shares of adults by years at sea
      population.ocean_sd = SD of ocean years (log odds)
      population.ocean_autocorrelation = Autocorrelation of ocean years
      population.trend_c_per_decade = Warming trend (°C per decade)
      population.demographic_noise = Demographic noise
      population.crowding = Share of growth lost at capacity
      population.heritability = Heritability of the threshold
      population.quasi_extinction_spawners = Quasi-extinction level (females)
      population.female_share = Female share of spawners
      growth.mean_k = Mean growth constant k (per month)
      growth.cv_of_k = CV of the growth constant
      growth.fry_length_cm = Length of a fry (cm)
      growth.stream_limit_cm = Greatest length in the stream (cm)
      growth.sea_food_cm_per_month = Food at sea (cm/month)
      growth.sea_clumping = Clumping of food at sea
      mortality.*.m0 = $1 mortality at any length (per month)
      mortality.*.m1 = $1 mortality by length (length per month)
      females.egg_mass.coefficient = Coefficient of egg mass
      females.egg_mass.exponent = Exponent of egg mass
      females.nest_survival.intercept = Intercept of nest survival
      females.nest_survival.slope = Slope of nest survival (per cm)
      males.*.gonad_share = Gonad share of males that $1
      males.*.scale = Success multiplier of males that $1
      males.*.intercept = Intercept of success of males that $1
      males.*.slope = Slope of success of males that $1 (per cm)
      growth.resting_fraction = Share of feeding kept while resting
      growth.*.mm_per_month = $1 growth at full feeding (mm/month)
      growth.*.feeding = $1 feeding by month
      lipid.starved_share = Lipid share when starved
      lipid.fed_share = Lipid share when fed
      lipid.turnover = Lipid turnover (per month)
      lipid.kept_after_spawning = Share of lipid kept after spawning
      switches.lookahead_months = Look-ahead of the switches (months)
      switches.emigration_mm = Emigration threshold (mm)
      switches.*.g1_lipid_g = $1 lipid threshold in November (g)
      switches.*.g2_lipid_g = $1 lipid threshold in April (g)
      variation.feeding_cv = CV of feeding among fish
      variation.monthly_cv = CV of feeding among months
      variation.maturation_cv = CV of the lipid thresholds
      variation.emigration_cv = CV of the emigration threshold
      spawning.parr_survival = Survival of parr through spawning
      last_age = Last age (years)
      growth.before_window_mm = Growth before the window (mm/month)
      growth.after_window_mm = Growth after the window (mm/month)
      growth.window.min_mm = Least growth in the window (mm)
      growth.window.max_mm = Most growth in the window (mm)
      growth.window.mean_mm = Mean growth in the window (mm)
      growth.window.width_mm = Spread of growth in the window (mm)
      survival.first_year = Survival in the first year
      survival.size_dependent_share = Share of mortality that depends on length
      survival.m0 = Mortality at any length (per month)
      survival.m1 = Mortality by length (mm/month)
      ocean.max_survival = Greatest ocean survival
      ocean.l50_mm = Length at half of ocean survival (mm)
      ocean.scale_mm = Width of the rise in ocean survival (mm)
      ocean.eggs_per_mm = Further eggs by smolt length (per mm)
      spawning.residency = Spawning as a resident
      spawning.before_sea = Spawning before going to sea
      report.l50_mm = Other lengths at half of ocean survival (mm)
      """;

  private static final String LAGOON = "lagoon.";
  private static final Pattern UNIT = Pattern.compile(" \\(([^()]*)\\)$");
  private static final List<Entry> ENTRIES = GLOSSARY.lines().map(Entry::parse).toList();

  private record Entry(Pattern key, String words) {
    static Entry parse(String line) {
      String[] sides = line.split(" = ", 2);
      return new Entry(
          Pattern.compile(sides[0].replace(".", "\\.").replace("*", "(.+)")), sides[1]);
    }

    Optional<String> wordsFor(String candidate) {
      Matcher match = key.matcher(candidate);
      if (!match.matches()) {
        return Optional.empty();
      }
      return Optional.of(
          match.groupCount() == 0 ? words : raised(words.replace("$1", name(match.group(1)))));
    }
  }

  private KeyWords() {}

  /** A key as an axis or a header, such as "Warming (°C)". */
  public static String of(String key) {
    return ENTRIES.stream()
        .flatMap(entry -> entry.wordsFor(key).stream())
        .findFirst()
        .orElseGet(
            () ->
                key.startsWith(LAGOON)
                    ? "Lagoon "
                        + lowered(of(key.substring(LAGOON.length()))).replace(" in the stream", "")
                    : spelledOut(key));
  }

  /** A key within a sentence, without its unit: "warming". */
  public static String phrase(String key) {
    return lowered(UNIT.matcher(of(key)).replaceFirst(""));
  }

  /** A key's unit, such as "°C", or nothing. */
  public static String unit(String key) {
    Matcher unit = UNIT.matcher(of(key));
    return unit.find() ? unit.group(1) : "";
  }

  /** A key's unit with a space before it, or nothing. */
  public static String unitAfterNumber(String key) {
    String unit = unit(key);
    return unit.isEmpty() ? "" : " " + unit;
  }

  /**
   * A key within a sentence, for a user who may have to type it: "warming (temperature.offset_c)".
   */
  public static String withKey(String key) {
    return phrase(key) + " (" + key + ")";
  }

  /** A name that the user gave to a season or a window, as words. */
  public static String name(String given) {
    return given.replace("\"", "").replace('_', ' ');
  }

  /** Words to go within a sentence. An abbreviation keeps its capital. */
  public static String lowered(String words) {
    return words.matches("(?s)\\p{Lu}\\p{Ll}.*")
        ? words.substring(0, 1).toLowerCase(Locale.ROOT) + words.substring(1)
        : words;
  }

  /** Words to open a sentence or a cell. */
  public static String raised(String words) {
    return words.isEmpty()
        ? words
        : words.substring(0, 1).toUpperCase(Locale.ROOT) + words.substring(1);
  }

  private static String spelledOut(String key) {
    String withUnit =
        key.replaceFirst("_c$", " (°C)").replaceFirst("_(mm|cm|days|years)$", " ($1)");
    return raised(name(withUnit).replace('.', ' '));
  }
}
