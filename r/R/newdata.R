# The fish that predict() is asked about.

length_columns <- function(stem, details) c(paste0(stem, "_", details[["length_unit"]] %||% "mm"), stem)

new_column <- function(newdata, columns, what) {
  if (!has_column(newdata, columns)) {
    refuse("newdata needs ", what, ", in a column named ", paste(unique(columns), collapse = " or "))
  }
  newdata[[stats::na.omit(match(trimws(columns), trimws(names(newdata))))[1]]]
}

# In years, from ages written as the fitted ones were, or from a column age_years.
new_ages <- function(newdata, fit) {
  column <- fitted_column(fit, "age")
  unit <- fitted_age_unit(fit)
  if (!has_column(newdata, column) && has_column(newdata, "age_years")) unit <- "years"
  columns <- c(column, "age_years", if (unit == "years") "age")
  ages <- if (is.list(newdata)) new_column(newdata, columns, "ages") else newdata
  if (inherits(ages, "difftime")) return(as.double(ages, units = "days") / 365)
  if (is.character(ages) || is.factor(ages)) ages <- sub("^YOY$", "0", sub(" ?\\+$", "", toupper(trimws(ages))))
  ages <- new_numbers(ages, columns, "ages")
  if (unit == "european") return(european_years(ages))
  fitted <- fitted_values(fit, column)
  if (unit == "days" && inherits(fitted, "difftime")) ages <- ages * days_in(fitted)
  ages / c(years = 1, months = 12, weeks = 365 / 7, days = 365)[[unit]]
}

# 1.3, or 13 without its point, is a winter in the egg, one in fresh water and three at sea.
european_years <- function(ages) {
  digits <- ifelse(ages >= 10, ages, 10 * ages)
  odd <- which(abs(digits - round(digits)) > 1e-6 | digits < 0 | digits > 77 | round(digits) %% 10 > 7)
  if (length(odd)) refuse("the fit's ages are European, such as 1.3, but newdata holds ", as_text(ages[odd[1]]))
  round(digits) %/% 10 + round(digits) %% 10 + 1
}

# A factor stands for its labels, and a range such as "150-160" for its middle, as in a fit.
new_numbers <- function(newdata, columns, what) {
  values <- if (is.list(newdata)) new_column(newdata, columns, what) else newdata
  if (is.numeric(values)) return(structure(as.double(values), names = names(values)))
  text <- trimws(as_text(values))
  odd <- !is.na(text) & !grepl("^[0-9]+(\\.[0-9]+)?(-[0-9]+(\\.[0-9]+)?)?$", text)
  if (any(odd) || inherits(values, "difftime")) refuse("newdata needs ", what, " as numbers, but holds ", format(values[odd][1]))
  (as.numeric(sub("-.*", "", text)) + as.numeric(sub(".*-", "", text))) / 2
}

# A time counts for its date in its own zone, as in a fit.
new_dates <- function(newdata, columns) {
  text <- as_text(new_column(newdata, columns, "dates"))
  dates <- as.Date(text, "%Y-%m-%d")
  odd <- !is.na(text) & (is.na(dates) | !grepl("^[0-9]{4}-", text))
  if (any(odd)) refuse("newdata must hold dates, or text such as 2021-03-14, but holds ", text[odd][1])
  dates
}

new_fish <- function(newdata, fit, lengths, dated = TRUE) {
  first_length <- new_numbers(as.list(newdata), lengths, "the first lengths")
  days <- new_days(newdata, fit)
  if (any(days < 0 | days > 36500, na.rm = TRUE)) refuse("each fish must be at large for 0 to 36,500 days")
  first_date <- if (dated) first_dates(newdata, fit) else rep(as.Date("2001-01-01"), length(days))
  data.frame(first_length, first_date, days)
}

first_dates <- function(newdata, fit) {
  new_dates(newdata, c(fitted_column(fit, "first_date"), "first_date", fitted_column(fit, "date")))
}

new_days <- function(newdata, fit) {
  elapsed <- fitted_column(fit, "elapsed")
  ends <- c(fitted_column(fit, "second_date"), "second_date")
  if (!has_column(newdata, elapsed) && has_column(newdata, ends)) {
    return(as.double(new_dates(newdata, ends)) - as.double(first_dates(newdata, fit)))
  }
  times <- new_column(newdata, c(elapsed, "days", ends), "the time at large")
  if (inherits(times, "difftime")) return(as.double(times, units = "days"))
  each <- if (has_column(newdata, elapsed)) fitted_days_each(fit, elapsed) else 1
  if (is.null(each)) refuse("the unit of ", elapsed, " is not known; give it as a difftime, or give elapsed_unit to the fit")
  each * new_numbers(times, elapsed, "the time at large")
}

# Calls grown(first length, each date at large, days) for the fish that have all three.
each_fish <- function(fish, grown) {
  vapply(seq_len(nrow(fish)), FUN.VALUE = 0, function(i) {
    if (anyNA(fish[i, ])) return(NA_real_)
    grown(fish$first_length[i], fish$first_date[i] + seq_len(ceiling(fish$days[i])) - 1, fish$days[i])
  })
}

# The place of each date's season among first days such as "Nov 1". The last runs on into the new year.
season_of <- function(dates, starts) {
  starts <- 100 * match(sub(" .*", "", starts), month.abb) + as.integer(sub(".* ", "", starts))
  place <- findInterval(as.integer(format(dates, "%m%d")), sort(starts))
  order(starts)[replace(place, place == 0, length(starts))]
}
