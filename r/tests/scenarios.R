# Scenarios made in R, the commands that take them, and their reports.
source("shared/expect.R")

standing <- function(result, key) with(summary(result)$standing, structure(standing, names = key))[key]
value <- function(result, key) Find(function(one) one$key == key, details(result)$standing)$value

# Values lie over fits, and each keeps its standing through a fit of the river and a calibration.
ocean <- smolt_fit_survival(example("smolts.csv"))
water <- data.frame(date = as.Date("2021-01-01") + 0:364, temp_c = 12 - 4 * cospi(2 * (0:364) / 365))
title <- "R\u00edo 'A' \"B\" 5% \\"
river <- smolt_scenario(
  "coastal-2008", ocean, title = title, assumed = list(ocean.eggs = 5000),
  set = list(grid.points = 64, temperature.file = water, ocean.survival.scale = 0.5, growth.daily_sd_mm = 0.5,
             variation.threshold_sd_mm = 20)
)
stopifnot(any(capture.output(river) == "  assumed: ocean.eggs = 5000"))
trap <- example("creek/trap.csv")
check <- smolt_check(river, smolts = list(trap[1:40, ], smolt_example("creek/trap.csv")))
shows(check, "smolt_check")
same(with(subset(check, quantity == "smolt_age"), rowsum(observed, file)[c("smolts.csv", "trap.csv"), ]), c(40, nrow(trap)))

fit <- smolt_fit_river(river, list(growth.multiplier = "uniform:0.5:1.5"), smolts = trap, draws = 100, measurement_sd = 4)
shows(fit, "smolt_fit_river")
same(predict(fit, list(smolts = trap))$expected, predict(fit)$expected)
same(confint(fit, level = 0.95 + 1e-13), confint(fit))

today <- smolt_calibrate(fit, list(emergence.egg_survival = c(1e-4, 1)), c(cohort_r0 = 1.5))
shows(today, "smolt_calibrate")
rules <- in_new_session(smolt_solve(smolt_scenario(today, set = list(ocean.eggs = 10000))), today = today)
shows(rules, "smolt_solve")
same(details(rules)$cohort_r0, 3, 1e-6)
same(value(rules, "ocean.survival.slope"), coef(ocean)[["slope"]], 1e-7)
stopifnot(
  identical(details(rules)$title, title),
  value(rules, "ocean.survival.scale") == 0.5,
  standing(rules, c("ocean.survival.slope", "growth.multiplier", "ocean.eggs")) == c("fitted", "fitted", "user"),
  standing(today, "ocean.eggs") == "assumed",
  length(summary(rules)$rests_on) > 0
)
refused(smolt_solve(ocean), "smolt_scenario(base, fits = )")
refused(smolt_scenario("coastal-2008", fit), "give it as the base")
refused(smolt_solve(smolt_scenario("coastal-2008", set = list(ocean.egs = 1))), "ocean.eggs")

# Draws come from fits, data frames and distributions. R0 is in proportion to the eggs.
eggs <- data.frame(ocean.eggs = 5000 * seq(0.5, 1.5, length.out = 41))
doubt <- smolt_solve(today, uncertain = eggs, draws = 41)
same(sort(smolt_table(doubt, "results-by-draw")$cohort_r0), 1.5 * eggs$ocean.eggs / 5000, 1e-6)
warmer <- smolt_compare(today, list(temperature.offset_c = 1), draws = 40,
                        uncertain = list(ocean = ocean, fit, ocean.eggs = "normal:5000:100"))
shows(warmer, "smolt_compare")
drawn <- smolt_table(warmer, "results-by-draw")
stopifnot(
  drawn$ocean.survival.slope %in% smolt_table(ocean, "draws")$ocean.survival.slope,
  drawn$growth.multiplier %in% smolt_table(fit, "draws")$growth.multiplier,
  abs(sd(drawn$ocean.eggs) - 100) < 20,
  "relative_change" %in% summary(warmer)$intervals$quantity
)
refused(smolt_solve(today, uncertain = check), "has none")

# A part of a result, or a stack of them, no longer speaks for the whole.
stopifnot(
  identical(class(warmer[1, ]), "data.frame"),
  identical(class(rbind(warmer, warmer)), "data.frame"),
  identical(class(as.data.frame(warmer)), "data.frame"),
  identical(warmer[, "r0"], warmer$r0)
)
refused(smolt_report(warmer[1, ]), "whole result")

# Reports outlast a restart of R, and replace nothing unasked.
folder <- file.path(tempdir(), "r\u00edo report")
report <- in_new_session(smolt_report(warmer, folder), warmer = warmer, folder = folder)
stopifnot(file.size(report) > 10000, length(dir(folder, "png$")) > 0, length(dir(file.path(folder, "inputs"))) == 1)
refused(smolt_report(today, folder), "overwrite = TRUE")
refused(smolt_table(today, "draws"), "calibration")
file <- tempfile(fileext = ".toml")
writeLines("base = 'teaching-model'", file)
teaching <- smolt_solve(file)
shows(teaching, "smolt_solve")
stopifnot(file.exists(smolt_report(teaching, open = FALSE)))
cat("\nocean.l50_mm = 135\n", file = file, append = TRUE)
refused(smolt_report(teaching), "have changed")

# The other commands. What out held before is no part of a result.
drought <- data.frame(year = 2031, population.fry_capacity = 10)
future <- smolt_project(river, 3, first_year = 2030, runs = 20, change_by_year = drought, out = folder)
shows(future, "smolt_project")
stopifnot(
  identical(smolt_table(future), c("changes-by-year", "risk", "years")),
  subset(future, future == "changed" & year == 2031 & quantity == "fry")$high < 30
)
runs <- smolt_sweep(river, list(ocean.eggs = c(1000, 2000), growth.multiplier = c(1, 1.1)))
shows(runs, "smolt_sweep")
same(runs$r0[3:4], 2 * runs$r0[1:2])
ranked <- smolt_sensitivity(river)
shows(ranked, "smolt_sensitivity")
same(subset(ranked, result == "r0" & key == "ocean.eggs")$elasticity, 1, 1e-4)
for (preset in c("teaching-model", "coho-2006", "atlantic-salmon-switches", list(river))) {
  shows(smolt_simulate(preset, fish = 1000), "smolt_simulate")
}

claims <- smolt_replicate(2006)
shows(claims, "smolt_replicate")
presets <- smolt_presets()
shows(presets, "smolt_presets")
devices <- smolt_devices()
shows(devices, "smolt_devices")
backends <- smolt_crosscheck(river, backends = c("cpu", "reference"))
shows(backends, "smolt_crosscheck")
timed <- smolt_bench(1024, backend = "cpu")
shows(timed, "smolt_bench")
same(timed$mean_value, 192.152726552)
stopifnot(
  is.logical(claims$agrees), claims$paper == "snover-2006",
  presets$model[presets$name == "coho-2006"] == "coho",
  devices$available[devices$backend == "cpu"],
  backends$agrees, backends$checksum[1] == backends$checksum[2]
)
stopifnot(any(grepl("--annuli", capture.output(smolt_options("smolt_fit_growth")))))
refused(smolt_report(presets), "made no report")
