# A result is a data frame, with all else that Smolt gave in its attributes.

# Headline numbers become columns, so that they outlast rbind() and subsetting.
new_result <- function(table, ran, headlines = character()) {
  for (key in intersect(headlines, names(ran$details))) {
    table[[key]] <- rep(ran$details[[key]] %||% NA_real_, nrow(table))
  }
  command <- ran$job$command
  classes <- c(paste(c("smolt", command), collapse = "_"), if (command[1] == "fit") "smolt_fit", "smolt_result")
  structure(table, details = ran$details, job = ran$job, files = ran$files, rows = nrow(table),
            notes = if (command[1] == "fit") ran$notes, class = c(classes, "data.frame"))
}

ran_table <- function(ran, name) read_table(memDecompress(ran$files[[paste0(name, ".csv")]], "gzip"))

function_name <- function(x) paste0(class(x)[1], "()")

# Other packages' verbs can keep a result's class and lose the rest.
whole <- function(x, part = "details") {
  if (!inherits(x, "smolt_result") || is.null(attr(x, "job"))) {
    refuse("give the whole result of a smolt_ function; a part or a copy of its table is a plain data frame")
  }
  attr(x, part)
}

is_whole <- function(x) identical(attr(x, "rows"), nrow(x))

# The answer is true of the whole table only, so a part or a stack of tables is a plain data frame.
plain <- function(x) {
  if (inherits(x, "smolt_result")) structure(x, job = NULL, files = NULL, notes = NULL, rows = NULL, class = "data.frame") else x
}

as.data.frame.smolt_result <- function(x, ...) as.data.frame(plain(x), ...)

`[.smolt_result` <- function(x, ...) plain(NextMethod())

rbind.smolt_result <- function(...) do.call(rbind, lapply(list(...), plain))

# Then r0 is only the average fry's, and the answer speaks of cohort_r0.
fish_vary <- function(table) {
  all(c("r0", "cohort_r0") %in% names(table)) && !isTRUE(all.equal(table$cohort_r0, table$r0))
}
