# Fits agree with the program's own fitted values, and with R's.
source("shared/expect.R")

# The intervals that R works out, at a level a hair from 0.95, are the program's.
intervals_agree <- function(fit, ...) same(confint(fit, level = 0.95 + 1e-13, ...), confint(fit, ...), 1e-7)

# Growth, from a data frame with odd names, a factor, a list, a matrix and a gap.
fish <- example("ages.csv")
odd <- data.frame(note = "# total, \"r\u00edo\"", sex = factor(fish$sex, labels = c("f\u00e9minin", "m\u00e2le")))
odd$bag <- as.list(fish$fish)
odd$pair <- cbind(fish$age, fish$age)
odd[["\u00e2ge"]] <- factor(fish$age, rev(1:9))
odd[["fork, \"length\""]] <- cbind(replace(fish$length_mm + 0.125, 7, NA))
fish <- transform(fish, length_mm = length_mm + 0.125)[-7, ]
growth <- smolt_fit_growth(odd, age = "\u00e2ge", length = 6, group = "sex", model = "von-bertalanffy", draws = 0)
shows(growth, "smolt_fit_growth")
by_nls <- function(fish) {
  nls(length_mm ~ l_inf * (1 - exp(-k * (age - t0))), fish, list(l_inf = 600, k = 0.3, t0 = 0), nls.control(tol = 1e-7))
}
theirs <- by_nls(fish)
same(coef(growth)[c("l_inf", "k", "t0")], coef(theirs), 1e-5)
same(predict(growth), smolt_table(growth, "residuals")$fitted)
same(predict(growth, odd)[-7], fitted(theirs), 1e-6)
same(confint(growth, "k", level = 0.8)[1, ], coef(theirs)[["k"]] + qt(c(0.1, 0.9), 236) * sqrt(vcov(theirs)[2, 2]), 1e-5)
same(predict(growth, odd, group = odd$sex)[-7][fish$sex == "F"], fitted(by_nls(fish[fish$sex == "F", ])), 1e-6)
for (model in growth$model) {
  same(sum((fish$length_mm - predict(growth, fish$age, model = model))^2), growth$rss[growth$model == model])
  intervals_agree(growth, model = model)
}
intervals_agree(growth, group = "f\u00e9minin")
stopifnot(identical(confint(growth, 2:1), confint(growth)[c("l2", "l1"), ]))
refused(confint(growth, "linf"), "l_inf")
refused(confint(growth, level = 95), "between 0 and 1")
refused(predict(growth, data.frame(years = 1)), "age_years")
refused(predict(growth, 1, interval = "confidence"), "no argument interval")

monthly <- transform(fish, age = 12 * age)
in_months <- smolt_fit_growth(monthly, age_unit = "months", t1 = 24, error = "multiplicative")
same(predict(in_months, monthly$age), smolt_table(in_months, "residuals")$fitted)
same(predict(in_months, monthly), predict(in_months))

# Text such as "1,234" is never guessed at, and a decimal comma in text leaves true numbers alone.
commas <- data.frame(age = fish$age + 0.125, length_mm = sprintf("%d,125", as.integer(fish$length_mm)))
refused(smolt_fit_growth(commas), "decimal_mark")
same(smolt_fit_growth(commas, decimal_mark = "comma")$aic, growth$aic, 1e-6)

# Outmigration.
annuli <- example("annuli.csv")
annuli[1, -(1:3)] <- 50
left <- smolt_fit_outmigration(annuli, paste0("inc", 1:10))
shows(left, "smolt_fit_outmigration")
same(coef(left), c(29, 56, 34, 1) / 120)
same(confint(left, "age_2", level = 0.9)[1, ], binom.test(56, 120, conf.level = 0.9)$conf.int[1:2])
stopifnot(is.na(left$outmigration_age[1]), identical(predict(left, annuli[5:1, ]), left$outmigration_age[5:1]))

# Survival.
smolts <- transform(example("smolts.csv"), returned = returned == 1)
ocean <- smolt_fit_survival(smolts)
theirs <- glm(returned ~ length_mm, binomial, smolts, epsilon = 1e-14)
same(coef(ocean), coef(theirs))
same(confint(ocean, level = 0.5), confint.default(theirs, level = 0.5), 1e-7)
same(predict(ocean), fitted(theirs))
same(predict(ocean, c(100, NA), type = "link"), predict(theirs, data.frame(length_mm = c(100, NA))))
wild <- smolt_fit_survival(smolt_example("smolt-bins.csv"), released = "released", known_survival = 0.06, at_length = 165)
shows(wild, "smolt_fit_survival")
same(predict(wild, data.frame(length_mm = "160-170")), 0.06)
same(predict(wild), smolt_table(wild, "survival")$rescaled)
same(predict(wild, rescale = FALSE), smolt_table(wild, "survival")$fitted)
refused(predict(wild, data.frame(length_cm = 16)), "length_mm")

# Rates. Late in the evening it is already the next day in UTC, which must not count.
captures <- example("captures.csv")
late <- transform(captures, date = as.POSIXct(paste(date, "23:30"), tz = "America/Los_Angeles"))
rates <- smolt_fit_rates(late, season = c(wet = "Nov 1", dry = "May 1"))
shows(rates, "smolt_fit_rates")
recaptures <- smolt_table(rates, "residuals")
stopifnot(identical(recaptures$first_date, captures$date[recaptures$first_line - 1]))
same(predict(rates, recaptures), predict(rates))
same(predict(rates, data.frame(first_length = 100, first_date = late$date[1], second_date = as.Date("2022-05-03"))),
     100 * exp(119 * coef(rates)[["wet"]] + 2 * coef(rates)[["dry"]]))
intervals_agree(rates)
undated <- with(recaptures, data.frame(first_length, second_length, time = as.difftime(days / 7, units = "weeks")))
yearly <- smolt_fit_rates(undated, first_length = "first_length", second_length = "second_length", elapsed = "time",
                          measurement_sd = 1)
same(predict(yearly, recaptures[c("first_length", "days")]), predict(yearly))
intervals_agree(yearly, parm = 1)
refused(confint(yearly, level = 0.9), "only at level = 0.95")

# Food, with both forms of the feeding curve.
days <- smolt_temperature(smolt_example("logger.csv"))
shows(days, "smolt_temperature")
same(mean(days$mean_c), details(days)$mean_c)
food <- smolt_fit_food(transform(captures, date = as.Date(date)), days, draws = 100, set = list(growth.phi.shift_c = -1))
shows(food, "smolt_fit_food")
same(predict(food), smolt_table(food, "residuals")$predicted_mm)
intervals_agree(food)
other <- smolt_fit_food(captures, smolt_example("logger.csv"), draws = 100, set = list(growth.phi.kind = "thornton-lessem"))
same(predict(other), smolt_table(other, "residuals")$predicted_mm)
parr <- data.frame(first_length_mm = 80, first_date = c("2022-03-01", "1990-03-01"), days = 60)
stopifnot(
  is.na(predict(food, parr)) == c(FALSE, TRUE),
  predict(food, parr, transform(days[1:2], mean_c = mean_c + 1))[1] > predict(food, parr)[1]
)
same(in_new_session(c(predict(food, parr), confint(food, level = 0.5)), food = food, parr = parr),
     c(predict(food, parr), confint(food, level = 0.5)))
