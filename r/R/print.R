# A result in words: its answer first, and then as much of its table as the console holds.

answer <- function(details) details[["answer"]] %||% c(unlist(details[["findings"]]), details[["title"]])[1]

print.smolt_result <- function(x, n = 15, digits = 4, ...) {
  if (!is_whole(x)) {
    print(plain(x), ...)
    return(invisible(x))
  }
  details <- attr(x, "details")
  say(answer(details))
  cat("\n")
  print_table(plain(x), class(x)[1], last_age_shown(x), n, digits, ...)
  if (length(details[["warnings"]])) say("Smolt warned of this result: see summary().")
  invisible(x)
}

# Next to no fish is still undecided at the ages after it.
last_age_shown <- function(x) if (inherits(x, "smolt_solve")) attr(x, "details")[["last_age_shown"]]

say <- function(text, bullet = "") {
  for (one in text) writeLines(strwrap(one, getOption("width"), initial = bullet, prefix = strrep(" ", nchar(bullet))))
}

summary.smolt_result <- function(object, ...) {
  if (!is_whole(object)) return(summary(plain(object), ...))
  details <- attr(object, "details")
  texts <- function(key) as.character(unlist(details[[key]]))
  structure(class = "summary.smolt_result", list(
    kind = class(object)[1],
    title = details$title,
    answer = answer(details),
    findings = setdiff(texts("findings"), answer(details)),
    table = plain(object),
    last_age_shown = last_age_shown(object),
    intervals = if ("intervals.csv" %in% names(attr(object, "files"))) smolt_table(object, "intervals"),
    rests_on = texts("rests_on"),
    standing = standing_table(details[["standing"]]),
    warnings = texts("warnings")
  ))
}

standing_table <- function(standing) {
  if (!length(standing)) return(NULL)
  records(lapply(standing, function(one) {
    one$value <- if (is.list(one$value)) toml(one$value, one$key) else as_text(one$value %||% NA)
    one
  }))
}

print.summary.smolt_result <- function(x, n = 15, digits = 4, ...) {
  section <- function(heading, texts) {
    if (length(texts)) cat("\n", heading, "\n", sep = "")
    say(texts, "- ")
  }
  say(x$answer)
  section(x$title, in_r_words(x$findings))
  cat("\n")
  print_table(x$table, x$kind, x$last_age_shown, n, digits, ...)
  section("What it rests on", in_r_words(x$rests_on))
  if (!is.null(x$standing)) say("summary()$standing has each key's value and standing.", "- ")
  section("Warnings", in_r_words(x$warnings))
  invisible(x)
}

print_table <- function(table, kind, last_age, n, digits, ...) {
  later <- which(table[["age"]] > last_age)
  if (length(later)) table <- table[-later, ]
  if (kind == "smolt_fit_growth" && is.character(table[["model"]])) table$model <- curve_labels(table$model)
  last_year <- if (kind == "smolt_project") table$year == max(table$year) & table$quantity %in% c("smolts", "spawners", "r0")
  shown <- utils::head(if (any(last_year)) table[last_year, ] else table, n)
  shown[] <- lapply(shown, function(column) if (is.character(column)) shortened(column, 44) else column)
  fits <- columns_that_fit(format(shown, digits = digits), c(
    "r0", if (fish_vary(table)) "cohort_r0", "to_sea", "spawning", "agrees", "outmigration_age"
  ))
  print(shown[fits], digits = digits, row.names = FALSE, ...)
  more <- c(rows = nrow(table) - nrow(shown), columns = sum(!fits))
  more <- sprintf("%d more %s", more, ifelse(more == 1, c("row", "column"), names(more)))[more > 0]
  if (length(more)) say(paste0("... and ", paste(more, collapse = " and "), ": see as.data.frame()."))
  if (length(later)) say(paste0("Ages over ", last_age, ", which next to no fish reaches undecided, are in as.data.frame()."))
}

# The first column and the main ones are given room before the others.
columns_that_fit <- function(cells, main) {
  widths <- vapply(seq_along(cells), function(i) max(nchar(c(names(cells)[i], cells[[i]]), keepNA = FALSE)) + 1, 0)
  ranked <- unique(c(1, which(names(cells) %in% main), seq_along(cells)))
  seq_along(cells) %in% c(1, ranked[cumsum(widths[ranked]) < getOption("width")])
}

shortened <- function(text, most) {
  long <- which(nchar(text, allowNA = TRUE) > most)
  replace(text, long, paste0(substr(text[long], 1, most - 3), "..."))
}
