# New data are read in the columns and units that were fitted; and curves and ages are shown as the answer speaks of them.
source("shared/expect.R")
printed <- function(x) paste(capture.output(print(x)), collapse = " ")

# Ages, with the unit in an argument, a header or a class.
fish <- example("ages.csv")
years <- smolt_fit_growth(fish, draws = 0)
agrees <- function(column, ...) {
  data <- cbind(column, L = fish$length_mm)
  fit <- smolt_fit_growth(data, length = "L", draws = 0, ...)
  same(predict(fit, data), fitted(years), 1e-6)
  same(predict(fit, data[[1]][1:3]), fitted(years)[1:3], 1e-6)
  same(predict(fit, data.frame(age_years = 2)), predict(years, 2), 1e-6)
  fit
}
months <- agrees(data.frame(mo = 12 * fish$age), age = "mo", age_unit = "months")
refused(predict(months, data.frame(age = 2)), "mo or age_years")
invisible(agrees(data.frame(age_months = 12 * fish$age)))
weeks <- agrees(data.frame(age = as.difftime(fish$age * 365 / 7, units = "weeks")))
same(predict(weeks, 365 / 7), predict(years, 1), 1e-6)
european <- agrees(data.frame(age = (fish$age - 1) %/% 2 + fish$age %/% 2 / 10), age_unit = "european")
same(predict(european, c(1.3, 13)), predict(years, c(5, 5)), 1e-6)
refused(predict(european, 1.25), "European")

same(residuals(years), smolt_table(years, "residuals")$residual)
same(sum(residuals(years, model = "GOMPERTZ")^2), years$rss[years$model == "case2"])
same(coef(years, model = "Richards"), coef(years, model = "case1"))
refused(coef(years, model = "Brody"), "case2 (Gompertz)")
stopifnot(grepl("case1 (Richards)", c(printed(years), printed(summary(years))), fixed = TRUE))
plot(months, model = "power")

# Lengths at release.
smolts <- with(example("smolts.csv"), data.frame(fork_length_cm = length_mm / 10, returned))
ocean <- smolt_fit_survival(smolts)
same(predict(ocean, smolts), fitted(glm(returned ~ fork_length_cm, binomial, smolts, epsilon = 1e-14)))
refused(predict(ocean, data.frame(length_mm = 150)), "fork_length_cm")
refused(residuals(ocean), "predict()")

# Time at large.
captures <- example("captures.csv")
pairs <- with(smolt_table(smolt_fit_rates(captures), "residuals"),
              data.frame(first_length, second_length, months_at_large = days / (365.25 / 12)))
rates <- smolt_fit_rates(pairs)
same(predict(rates, pairs), fitted(rates))
same(fitted(rates) + residuals(rates), pairs$second_length)

# Food, from cm and Fahrenheit.
days <- smolt_temperature(smolt_example("logger.csv"))
logger <- data.frame(date = days$date, temperature = 32 + 1.8 * days$mean_c)
food <- smolt_fit_food(with(captures, data.frame(tag, date, length_cm = length_mm / 10)), logger,
                       temperature_unit = "F", draws = 100)
in_mm <- predict(food, data.frame(first_length_mm = 80, first_date = "2022-03-01", days = 60))
parr <- data.frame(length_cm = 8, date = "2022-03-01", days = 60)
same(predict(food, parr), in_mm / 10)
same(predict(food, parr, logger), in_mm / 10)
same(predict(food, parr, days), in_mm / 10, 1e-6)
same(residuals(food), with(smolt_table(food, "residuals"), second_length_mm - predicted_mm))

# A river, from lengths in cm.
trap <- example("creek/trap.csv")
trap <- cbind(trap[names(trap) != "length_mm"], size = trap$length_mm / 10)
river <- smolt_fit_river("coastal-2008", list(growth.multiplier = "uniform:0.5:1.5"), smolts = trap, draws = 100,
                         set = list(grid.points = 64, growth.daily_sd_mm = 0.5, variation.threshold_sd_mm = 20),
                         length_unit = "cm", column = c(length = "size"))
same(predict(river, list(smolts = trap))$expected, predict(river)$expected)

# Ages that no fish reaches.
rules <- smolt_solve("scott-creek-2009")
last <- details(rules)$last_age_shown
stopifnot(max(rules$age) > last, grepl(paste("Ages over", last), c(printed(rules), printed(summary(rules)))),
          length(grep("smolt|mature", capture.output(print(rules, n = 99))[-(1:3)])) < nrow(rules))
