# The commands that fit field data. Each is described in man/.

smolt_fit_growth <- function(data, age = NULL, length = NULL, ...) {
  ran <- run(new_job(c("fit", "growth"), list(data = data), age = age, length = length, ...))
  models <- Map(function(name, fit) c(list(model = name), fit, lapply(fit$estimates, `[[`, "estimate")),
                names(ran$details$models), ran$details$models)
  new_result(records(models), ran, "n")
}

smolt_fit_outmigration <- function(data, annuli, radii = FALSE, ...) {
  ran <- run(new_job(c("fit", "outmigration"), list(data = data), annuli = annuli, radii = radii, ...))
  ages <- outmigration_ages(ran$details)
  fish <- if (is.data.frame(data) && nrow(data) == length(ages)) as.data.frame(data) else ran_table(ran, "outmigration")
  fish$outmigration_age <- ages
  new_result(fish, ran)
}

outmigration_ages <- function(details) vapply(details$ages, `%||%`, 0L, NA_integer_)

smolt_fit_survival <- function(data, length = NULL, returned = NULL, released = NULL, ...) {
  ran <- run(new_job(c("fit", "survival"), list(data = data),
                     length = length, returned = returned, released = released, ...))
  new_result(estimates(ran$details$estimates), ran)
}

smolt_fit_rates <- function(data, tag = NULL, date = NULL, length = NULL, ...) {
  ran <- run(new_job(c("fit", "rates"), list(data = data), tag = tag, date = date, length = length, ...))
  new_result(estimates(rates_estimates(ran$details)), ran)
}

rates_estimates <- function(details) c(details$seasons, details["daily_sd"])

smolt_fit_food <- function(data, temperature_file, tag = NULL, date = NULL, length = NULL, temperature = NULL, ...) {
  ran <- run(new_job(c("fit", "food"), list(data = data), temperature_file = temperature_file,
                     tag = tag, date = date, length = length, temperature = temperature, ...))
  days <- suppressMessages(suppressWarnings(daily_means(ran$job$options)))
  structure(new_result(estimates(ran$details$estimates), ran), days = days)
}

smolt_fit_river <- function(scenario, free, lengths = NULL, choices = NULL, smolts = NULL, set = list(), ...) {
  ran <- run(new_job(c("fit", "river"), list(scenario = as_scenario(scenario)),
                     set = set, free = free, lengths = lengths, choices = choices, smolts = smolts, ...))
  new_result(estimates(river_estimates(ran$details, ran_table(ran, "draws"))), ran)
}

river_estimates <- function(details, draws) {
  Map(details$estimates, draws[names(details$estimates)], f = function(key, drawn) {
    list(estimate = key$value, se = stats::sd(drawn), lower = key$low, upper = key$high, prior = key$prior)
  })
}

estimates <- function(by_name) {
  records(Map(function(name, estimate) c(list(parameter = name), estimate), names(by_name), by_name))
}
