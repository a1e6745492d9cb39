# A fit's estimates, and their intervals at any level.

coef.smolt_fit <- function(object, ...) {
  table <- fit_estimates(object, ...)
  structure(table$estimate, names = table$parameter)
}

confint.smolt_fit <- function(object, parm, level = 0.95, ...) {
  if (!is.numeric(level) || length(level) != 1 || !isTRUE(level > 0 && level < 1)) {
    refuse("level must be one number between 0 and 1, such as 0.95")
  }
  table <- fit_estimates(object, ...)
  if (!missing(parm)) {
    rows <- if (is.numeric(parm)) seq_len(nrow(table))[parm] else match(parm, table$parameter)
    if (anyNA(rows)) refuse("parm must name or number some of ", listed(table$parameter))
    table <- table[rows, ]
  }
  tails <- c(1 - level, 1 + level) / 2
  ends <- vapply(seq_len(nrow(table)), FUN.VALUE = c(0, 0), function(i) {
    if (level == 0.95) c(table$lower[i], table$upper[i]) else interval(object, table[i, ], tails)
  })
  percents <- paste(format(100 * tails, trim = TRUE, scientific = FALSE, digits = 3), "%")
  structure(t(ends), dimnames = list(table$parameter, percents))
}

# From the details, which stay as they were whatever has been done to the table.
fit_estimates <- function(fit, ...) {
  details <- whole(fit)
  if (!inherits(fit, "smolt_fit_growth")) no_more(...)
  switch(class(fit)[1],
    smolt_fit_growth = growth_estimates(details, ...),
    smolt_fit_outmigration = share_estimates(details),
    smolt_fit_rates = estimates(rates_estimates(details)),
    smolt_fit_river = estimates(river_estimates(details, smolt_table(fit, "draws"))),
    estimates(details$estimates)
  )
}

# An argument that is passed over in silence could pass for one that was honoured.
no_more <- function(...) {
  if (...length()) refuse("this fit's method takes no argument ", listed(names(list(...)) %||% "without a name"))
}

growth_estimates <- function(details, model = NULL, group = NULL, ...) {
  no_more(...)
  model <- growth_model(details, model, group)
  curve <- if (is.null(group)) {
    c(details$models[[model]], details["n"])
  } else {
    details$groups[[one_of(as_text(group), names(details$groups), "group")]]
  }
  cbind(estimates(curve$estimates), df = curve[["n"]] - details$models[[model]]$parameters)
}

curve_names <- c(case1 = "Richards", case2 = "Gompertz", case3 = "power", case4 = "exponential",
                 "von-bertalanffy" = "von Bertalanffy", logistic = "logistic")

curve_labels <- function(models) ifelse(grepl("^case", models), paste0(models, " (", curve_names[models], ")"), models)

# A curve's key among some, from that key or the curve's name.
curve_key <- function(model, keys) {
  found <- if (length(model) == 1) keys[tolower(model) == keys | tolower(model) == tolower(curve_names[keys])]
  if (!length(found) || anyNA(found)) refuse("model must be one of ", listed(curve_labels(keys)))
  found
}

growth_model <- function(details, model, group) {
  if (!is.null(model)) model <- curve_key(model, names(details$models))
  if (is.null(group)) return(model %||% details[["model"]])
  fitted <- details[["group_test"]]$model
  if (is.null(fitted)) refuse("this fit has no groups; give group to smolt_fit_growth()")
  if (!identical(model %||% fitted, fitted)) {
    refuse("the groups were fitted with ", curve_labels(fitted), " alone; give model to smolt_fit_growth()")
  }
  fitted
}

share_estimates <- function(details) {
  fish <- c(unlist(prefixed(details$counts, "age_")), none = details$unassigned)
  ends <- vapply(fish, share_interval, c(0, 0), details[["n"]], c(0.025, 0.975))
  data.frame(parameter = names(fish), estimate = fish / details[["n"]], lower = ends[1, ], upper = ends[2, ], fish = fish)
}

# Clopper and Pearson's, as binom.test() gives.
share_interval <- function(fish, of, tails) stats::qbeta(tails, fish + 0:1, of - fish + 1:0)

# One estimate's interval between two quantiles, by the method that gave its 95% interval.
interval <- function(fit, row, tails) {
  details <- attr(fit, "details")
  switch(class(fit)[1],
    smolt_fit_growth = row$estimate + row$se * stats::qt(tails, row$df),
    smolt_fit_outmigration = share_interval(row$fish, details[["n"]], tails),
    smolt_fit_survival = row$estimate + row$se * stats::qnorm(tails),
    smolt_fit_rates = rates_interval(fit, row, tails),
    smolt_fit_food = stats::quantile(smolt_table(fit, "draws")[[row$parameter]], tails, names = FALSE, type = 6),
    smolt_fit_river = stats::quantile(smolt_table(fit, "draws")[[row$parameter]], tails, names = FALSE)
  )
}

rates_interval <- function(fit, row, tails) {
  details <- attr(fit, "details")
  df <- details[["n"]] - sum(!is.na(estimates(details$seasons)$estimate))
  if (row$parameter != "daily_sd") return(row$estimate + row$se * stats::qt(tails, df))
  if (as.numeric(attr(fit, "job")$options[["measurement_sd"]] %||% 0) > 0) {
    refuse("with a measurement_sd, daily_sd has an interval only at level = 0.95; name the seasons in parm")
  }
  row$estimate * sqrt(df / stats::qchisq(rev(tails), df))
}
