## ----data-----------------------------------------------------------------------------
library(smolt)

field_file <- function(name) read.csv(smolt_example(name), comment.char = "#")
logger <- field_file("creek/logger.csv")      # seven years of water temperatures
captures <- field_file("creek/captures.csv")  # tagged parr of five cohorts
choices <- field_file("creek/choices.csv")    # parr in their second autumn, and which smolted
trap <- field_file("creek/trap.csv")          # the ages and lengths of smolts
returns <- field_file("smolt-bins.csv")       # smolts released and adults returned, by length

## ----temperature, fig.alt = "Daily water temperatures over seven years"---------------
plot(smolt_temperature(logger))

## ----food, fig.alt = "Observed against predicted growth"------------------------------
food <- smolt_fit_food(captures, logger, measurement_sd = 2)
food
plot(food)

ocean <- smolt_fit_survival(returns, released = "released")
confint(ocean, level = 0.9)
predict(ocean, data.frame(length_mm = c(150, 200)))

## ----scenario-------------------------------------------------------------------------
river <- smolt_scenario(
  "coastal-2008",
  title = "My river (simulated data)",
  fits = list(food, ocean),
  assumed = list(ocean.eggs = 5000, spawning.last_age = 4),    # use what you know of your river
  set = list(variation.growth_classes = 9, grid.points = 192)  # coarse, and so quick
)

## ----check, fig.height = 5.5, fig.alt = "Observed fish beside those of the scenario"----
check <- smolt_check(river, captures, choices, trap, age = 1)
plot(check)

## ----fit, fig.height = 5.5, fig.alt = "Observed fish beside those of the fitted scenario"----
fit <- smolt_fit_river(
  river,
  free = list(variation.threshold_shift_mm = "normal:0:40", variation.threshold_sd_mm = "uniform:0:40"),
  lengths = captures, choices = choices, smolts = trap, age = 1, draws = 100
)
fit
plot(fit)

## ----calibrate------------------------------------------------------------------------
today <- smolt_calibrate(fit, vary = list(emergence.egg_survival = c(0.001, 1)), target = c(cohort_r0 = 1))
today

## ----compare, fig.height = 3, fig.alt = "R0 today and in warmer water, with intervals"----
warmer <- smolt_compare(today, change = list(temperature.offset_c = 2),
                        uncertain = list(food, ocean, fit), draws = 100)
summary(warmer)
plot(warmer)
change <- subset(smolt_table(warmer, "intervals"),
                 case == "fixed_rules" & result == "cohort_r0" & quantity == "relative_change")
change[c("value", "low", "high")]

## ----report---------------------------------------------------------------------------
report <- smolt_report(warmer, file.path(tempdir(), "warmer"), open = FALSE)
basename(report)

## ----project, fig.alt = "Spawners over fifty years, with and without warming"---------
larger <- smolt_scenario(today, assumed = list(
  ocean.eggs = 10000, population.fry_capacity = 100000, population.ocean_sd = 0.6
))
future <- smolt_project(larger, years = 50, change = list(population.trend_c_per_decade = 0.3))
future
plot(future)
subset(smolt_table(future, "risk"), year == 50)

