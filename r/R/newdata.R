# The fish that predict() is asked about.

length_columns <- function(stem, details) c(paste0(stem, "_", details[["length_unit"]] %||% "mm"), stem)

new_column <- function(newdata, columns, what) {
  found <- intersect(columns, names(newdata))
  if (!is.list(newdata) || !length(found)) {
    refuse("newdata needs ", what, ", in a column named ", paste(unique(columns), collapse = " or "))
  }
  newdata[[found[1]]]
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
new_dates <- function(newdata, column) {
  text <- as_text(new_column(newdata, column, "dates"))
  dates <- as.Date(text, "%Y-%m-%d")
  odd <- !is.na(text) & (is.na(dates) | !grepl("^[0-9]{4}-", text))
  if (any(odd)) refuse(column, " must hold dates, or text such as 2021-03-14, but holds ", text[odd][1])
  dates
}

new_fish <- function(newdata, lengths, dated = TRUE) {
  first_length <- new_numbers(as.list(newdata), lengths, "the first lengths")
  if ("second_date" %in% names(newdata)) {
    days <- as.double(new_dates(newdata, "second_date")) - as.double(new_dates(newdata, "first_date"))
  } else {
    days <- new_column(newdata, c("days", "second_date"), "the time at large")
    days <- if (inherits(days, "difftime")) as.double(days, units = "days") else new_numbers(days, "days", "days")
  }
  if (any(days < 0 | days > 36500, na.rm = TRUE)) refuse("each fish must be at large for 0 to 36,500 days")
  first_date <- if (dated) new_dates(newdata, "first_date") else rep(as.Date("2001-01-01"), length(days))
  data.frame(first_length, first_date, days)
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
