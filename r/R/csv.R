# Data frames to the files that Smolt reads, and from those that it writes.

# A path in a folder that no file has yet.
unused_path <- function(folder, name, extension = "") {
  stem <- gsub("[^A-Za-z0-9_.-]", "_", name, perl = TRUE)
  paths <- file.path(folder, paste0(stem, c("", paste0("-", seq_along(dir(folder)) + 1L)), extension))
  paths[!file.exists(paths)][1]
}

write_table <- function(table, name, folder, decimal_mark = "point") {
  if (inherits(table, "smolt_temperature")) table <- data.frame(date = table$date, temperature_c = table$mean_c)
  quoted <- function(text) paste0("\"", gsub("\"", "\"\"", text, fixed = TRUE), "\"", recycle0 = TRUE)
  cells <- lapply(table, function(column) {
    text <- column_text(column, nrow(table), decimal_mark)
    replace(quoted(text), is.na(text), "")
  })
  lines <- c(paste(quoted(utf8(names(table))), collapse = ","), do.call(paste, c(unname(cells), sep = ",")))
  path <- unused_path(folder, name, ".csv")
  writeLines(lines, path, useBytes = TRUE)
  path
}

# A column of lists or matrices is left empty, so that the others keep their numbers.
column_text <- function(column, rows, decimal_mark) {
  if (NCOL(column) > 1 || (is.list(column) && !inherits(column, "POSIXt"))) return(rep(NA_character_, rows))
  text <- as_text(column)
  is_time <- inherits(column, "difftime")
  if (decimal_mark == "comma" && (is.numeric(column) || is_time)) text <- chartr(".", ",", text)
  if (is_time) replace(paste(text, "days"), is.na(text), NA) else text
}

# Whether a table has text such as "1,234", of which R cannot say what number it is.
has_commas_in_numbers <- function(table) {
  any(vapply(table, function(column) {
    (is.character(column) || is.factor(column)) && any(grepl("^ *-?[0-9.]+,[0-9]+ *$", column, useBytes = TRUE))
  }, NA))
}

read_table <- function(bytes) {
  path <- tempfile(fileext = ".csv")
  on.exit(unlink(path))
  writeBin(bytes, path)
  table <- utils::read.csv(path, check.names = FALSE, colClasses = "character", na.strings = "", encoding = "UTF-8")
  table[] <- lapply(table, function(text) {
    given <- text[!is.na(text)]
    if (all(grepl("^-?(0|[1-9][0-9]*)(\\.[0-9]+)?([eE][-+]?[0-9]+)?$", given, perl = TRUE))) {
      exact_numbers(text)
    } else if (all(given %in% c("TRUE", "FALSE", "true", "false"))) {
      as.logical(text)
    } else {
      # Smolt guards spreadsheets against formulas with an apostrophe.
      sub("^'(?=\\s*[-=+@])", "", text, perl = TRUE)
    }
  })
  table
}
