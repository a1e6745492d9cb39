# What a fit expects of its own fish, or of others.

predict.smolt_fit_growth <- function(object, newdata = NULL, model = NULL, group = NULL, ...) {
  no_more(...)
  details <- whole(object)
  ages <- if (is.null(newdata)) smolt_table(object, "residuals")$age else new_ages(newdata, object)
  if (is.null(group)) return(schnute(ages, details, model, NULL))
  if (!length(group) %in% c(1, length(ages))) refuse("group must be one group, or one for each age")
  groups <- rep_len(as_text(group), length(ages))
  lengths <- rep(NA_real_, length(ages))
  for (one in unique(groups[!is.na(groups)])) {
    lengths[groups %in% one] <- schnute(ages[groups %in% one], details, model, one)
  }
  lengths
}

schnute <- function(ages, details, model, group) {
  table <- growth_estimates(details, model, group)
  known <- as.list(structure(table$estimate, names = table$parameter))
  a <- known[["a"]] %||% 0
  b <- known[["b"]] %||% switch(growth_model(details, model, group), "von-bertalanffy" = 1, logistic = -1, 0)
  span <- details$t2 - details$t1
  share <- if (a == 0) (ages - details$t1) / span else expm1(-a * (ages - details$t1)) / expm1(-a * span)
  if (b == 1) return(known$l1 + (known$l2 - known$l1) * share)
  growth <- log(known$l2 / known$l1)
  known$l1 * exp(if (b == 0) share * growth else suppressWarnings(log1p(share * expm1(b * growth))) / b)
}

predict.smolt_fit_outmigration <- function(object, newdata = NULL, ...) {
  no_more(...)
  job <- whole(object, "job")
  if (!is.null(newdata)) {
    object <- suppressMessages(smolt_fit_outmigration(newdata, job$options$annuli, job$options$radii, count = "none"))
  }
  ages <- outmigration_ages(attr(object, "details"))
  if (is.data.frame(newdata) && nrow(newdata) != length(ages)) refuse("newdata has rows that hold no fish; leave them out")
  ages
}

predict.smolt_fit_survival <- function(object, newdata = NULL, type = "response", rescale = TRUE, ...) {
  no_more(...)
  details <- whole(object)
  job <- attr(object, "job")
  columns <- c(fitted_column(object, "length"), length_columns("length", details))
  if (is.null(newdata)) {
    data <- job$inputs$data
    if (is.data.frame(data) && has_column(data, columns)) {
      newdata <- data
    } else {
      newdata <- smolt_table(object, "survival")$length
      names(newdata) <- as_text(newdata)
    }
  }
  if (is.null(details[["length_unit"]]) && !has_column(newdata, columns[1]) && has_column(newdata, "length_mm")) {
    warn("The fitted lengths had no unit, and are taken to be in mm as length_mm is; give length_unit to the fit.")
  }
  odds <- details$intercept + details$slope * new_numbers(newdata, columns, "lengths in the fit's unit")
  if (one_of(type, c("response", "link"), "type") == "link") return(odds)
  pmin(stats::plogis(odds) * if (rescale) details[["scale"]] %||% 1 else 1, 1)
}

predict.smolt_fit_rates <- function(object, newdata = NULL, ...) {
  no_more(...)
  details <- whole(object)
  if (is.null(newdata)) return(smolt_table(object, "residuals")$expected)
  seasons <- estimates(details$seasons)
  columns <- c(fitted_column(object, "first_length"), length_columns("first_length", details), fitted_column(object, "length"))
  fish <- new_fish(newdata, object, columns, dated = nrow(seasons) > 1)
  each_fish(fish, function(length, dates, days) {
    shares <- pmin(1, days - seq_along(dates) + 1)
    length * exp(sum(shares * seasons$estimate[season_of(dates, seasons$from)]))
  })
}

# Equations 6 and 7 of Mangel and Satterthwaite 2008. Each day is linear in the fourth root of weight.
predict.smolt_fit_food <- function(object, newdata = NULL, temperature_file = NULL, ...) {
  no_more(...)
  details <- whole(object)
  column <- fitted_first_length(object)
  mm <- fitted_mm_each(object, column)
  if (is.null(newdata)) {
    if (!is.null(mm) && mm != 1) message("These lengths are in mm, though those under ", column, " were not.")
    fish <- fitted_recaptures(object)
    fish <- data.frame(first_length = fish$first_length_mm, first_date = as.Date(fish$first_date), days = fish$days)
    mm <- 1
  } else {
    fish <- new_fish(newdata, object, c("first_length_mm", if (!is.null(mm)) column))
    if (has_column(newdata, "first_length_mm")) mm <- 1
  }
  record <- new_temperatures(temperature_file, object)
  seasons <- records(details$seasons)
  feeding <- feeding_curve(details)(record$mean_c)
  gain <- details$q * seasons$level[season_of(record$date, seasons$from)] * feeding / 4
  loss <- details$alpha * exp(0.071 * record$mean_c) / 4
  gained <- gain * ifelse(loss == 0, 1, -expm1(-loss) / loss)
  each_fish(fish, function(length, dates, days) {
    size <- exp((log(length * mm) - 3.45) / 0.348 / 4)
    for (day in match(dates, record$date)) size <- size * exp(-loss[day]) + gained[day]
    exp(0.348 * 4 * log(size) + 3.45) / mm
  })
}

new_temperatures <- function(table, fit) {
  if (is.null(table)) return(attr(fit, "days"))
  if (inherits(table, "smolt_temperature")) table else daily_means(attr(fit, "job")$options, table)
}

fitted_recaptures <- function(fit) {
  recaptures <- smolt_table(fit, "residuals")
  recaptures[recaptures$use == "fitted", ]
}

# Feeding by temperature, from the table [growth.phi] of the fit's TOML.
feeding_curve <- function(details) {
  lines <- strsplit(details$toml, "\r?\n")[[1]]
  key <- function(name) {
    line <- grep(paste0("^", name, " = "), lines, value = TRUE)
    if (length(line)) unlist(parse_json(sub(".* = ", "", sub("#.*", "", line[1]))))
  }
  limb <- function(low, x) stats::plogis(stats::qlogis(low) + x * (stats::qlogis(0.98) - stats::qlogis(low)))
  function(celsius) {
    celsius <- celsius - details$estimates$growth.phi.shift_c$estimate
    points <- key("points")
    if (is.null(points)) {
      limb(key("ck1"), (celsius - key("cq")) / (key("cto") - key("cq"))) *
        limb(key("ck4"), (key("ctl") - celsius) / (key("ctl") - key("ctm")))
    } else if (length(points) == 2) {
      points[2] + 0 * celsius
    } else {
      stats::approx(points[c(TRUE, FALSE)], points[c(FALSE, TRUE)], celsius, rule = 2)$y
    }
  }
}

predict.smolt_fit_river <- function(object, newdata = NULL, ...) {
  options <- whole(object, "job")$options
  if (is.null(newdata)) {
    no_more(...)
    return(check_table(list(files = attr(object, "files"))))
  }
  if (is.data.frame(newdata) || !length(names(newdata)) || !all(names(newdata) %in% c("lengths", "choices", "smolts"))) {
    refuse("newdata must be a list of lengths, choices or smolts, as in list(smolts = trap)")
  }
  reading <- c("measurement_sd", "wait_seen", "length_unit", "column", "date_order", "decimal_mark")
  kept <- setdiff(intersect(names(options), reading), names(list(...)))
  plain(do.call(smolt_check, c(list(object), as.list(newdata), options[kept], list(...))))
}
