# Smolt's JSON as data frames.

# A row for each list, and a column for each single value. JSON's null, Smolt's "no number", is NA.
records <- function(rows) {
  rows <- lapply(unname(rows), Filter, f = Negate(is.list))
  keys <- unique(unlist(lapply(rows, names)))
  columns <- lapply(keys, function(key) {
    unlist(lapply(rows, function(row) row[[key]] %||% NA_real_))
  })
  list2DF(structure(columns, names = keys))
}

# A row for each range of lengths; a decision that no fish takes keeps one row, with NA.
decision_rows <- function(decision) {
  intervals <- if (length(decision$intervals_mm)) decision$intervals_mm else list(list(NULL, NULL))
  lapply(intervals, function(mm) c(decision, list(from_mm = mm[[1]], to_mm = mm[[2]])))
}

# The table that says most about a solve or a cohort, which depends on the model.
main_table <- function(result) {
  rows <- if (!is.null(result[["ages"]])) {
    lapply(result$ages, function(age) c(age, prefixed(lapply(age[["sampled"]], `[[`, "share"), "sampled_")))
  } else if (!is.null(result[["decisions"]])) {
    do.call(c, lapply(result$decisions, decision_rows))
  } else if (result$model == "coho") {
    c(sex_rows("female", result$female), sex_rows("male", result$male))
  } else if (result$model == "atlantic-salmon") {
    do.call(c, lapply(c("mature_parr", "smolts", "adults"), function(stage) {
      lapply(result[[stage]], function(group) c(list(stage = stage), group))
    }))
  }
  records(if (length(rows)) rows else list(result))
}

sex_rows <- function(sex, result) {
  lapply(seq_along(result$ages), function(i) {
    sampled <- result[["simulated"]]$ages[[i]]
    c(list(sex = sex), result$ages[[i]], prefixed(sampled[names(sampled) != "age"], "sampled_"))
  })
}

prefixed <- function(values, prefix) {
  if (length(values)) structure(values, names = paste0(prefix, names(values)))
}

# One row of a result's single values, without its sentences.
numbers_row <- function(details) records(list(details[!names(details) %in% c("title", "answer")]))
