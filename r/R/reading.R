# How a fit read its data, so that predict() can read new data in the same columns and units.

# The groups that a pattern captures in the first of Smolt's notes to match it, or NULL.
noted <- function(fit, pattern) {
  found <- Filter(length, regmatches(attr(fit, "notes"), regexec(pattern, attr(fit, "notes"))))
  if (length(found)) found[[1]][-1]
}

# The header that an argument stood for, or that Smolt took without it; NULL if there was none.
fitted_column <- function(fit, argument) {
  job <- attr(fit, "job")
  given <- job$options[[argument]]
  if (is.null(given)) {
    paired <- noted(fit, "for each fish, with lengths (.+) and (.+), and (.+) between them")
    return(switch(argument, first_length = paired[1], elapsed = paired[3],
                  noted(fit, paste0("took column (.+) for --", argument, "$"))))
  }
  headers <- if (is.data.frame(job$inputs$data)) names(job$inputs$data) else character()
  spelled <- function(text) gsub("[[:punct:][:space:]]", "", tolower(text))
  unitless <- function(text) spelled(sub("[_. ](mm|cm|in|d|days?|mo|months?|y|yrs?|years?)$|\\(.*\\)", "", tolower(text)))
  given <- as_text(given)
  c(headers[headers == given], headers[spelled(headers) == spelled(given)], headers[unitless(headers) == unitless(given)],
    headers[as_text(seq_along(headers)) == given], given)[1]
}

# The values of a column that was fitted, if the data were a data frame.
fitted_values <- function(fit, column) {
  data <- attr(fit, "job")$inputs$data
  if (is.data.frame(data) && length(column)) data[[column]]
}

has_column <- function(newdata, column) is.list(newdata) && any(trimws(column) %in% trimws(names(newdata)))

# How many days, or mm, one of a column's units is; NULL if that is not known.
fitted_scale <- function(fit, column, option, sizes, converted) {
  values <- fitted_values(fit, column)
  if (inherits(values, "difftime")) return(days_in(values))
  unit <- attr(fit, "job")$options[[option]]
  if (length(unit)) return(sizes[[tolower(unit)]])
  if (is.numeric(values)) {
    fish <- smolt_table(fit, "residuals")
    ratio <- fish[[converted]][1] / values[fish$first_line[1] - 1]
    unit <- which(abs(sizes / ratio - 1) < 1e-6)
  } else {
    unit <- which(names(sizes) %in% sub(".*[_. (]([a-z]+)\\)?$", "\\1", tolower(column)))
  }
  if (length(unit)) sizes[[unit]]
}

days_in <- function(times) as.double(as.difftime(1, units = units(times)), units = "days")

fitted_days_each <- function(fit, column) {
  fitted_scale(fit, column, "elapsed_unit", c(days = 1, weeks = 7, months = 365.25 / 12, years = 365.25), "days")
}

fitted_mm_each <- function(fit, column) {
  fitted_scale(fit, column, "length_unit", c(mm = 1, cm = 10, m = 1000, `in` = 25.4), "first_length_mm")
}

fitted_first_length <- function(fit) fitted_column(fit, "first_length") %||% fitted_column(fit, "length")

fitted_age_unit <- function(fit) {
  tolower(attr(fit, "job")$options[["age_unit"]] %||% noted(fit, "into years, as for --age-unit ([a-z]+)") %||% "years")
}

# Smolt's daily temperatures, from a table that is read as a fit of food's options say.
daily_means <- function(options, table = options[["temperature_file"]]) {
  reading <- options[grepl("^(temperature|max_)", names(options)) & names(options) != "temperature_file"]
  names(reading) <- sub("^temperature_", "", names(reading))
  days <- do.call(smolt_temperature, c(list(table), reading))
  data.frame(date = days$date, mean_c = days$mean_c)
}
