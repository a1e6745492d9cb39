# R values as the text and the TOML that Smolt reads.

`%||%` <- function(value, otherwise) if (is.null(value)) otherwise else value

refuse <- function(...) {
  stop(errorCondition(paste0(...), class = c("smolt_bad_input", "smolt_error")))
}

listed <- function(words) paste(words, collapse = ", ")

one_of <- function(value, choices, argument) {
  if (length(value) != 1 || !value %in% choices) refuse(argument, " must be one of ", listed(choices))
  as.character(value)
}

# Text from a C locale has no declared encoding, though its bytes are usually UTF-8.
utf8 <- function(text) {
  undeclared <- Encoding(text) == "unknown" & validUTF8(text)
  Encoding(text[undeclared]) <- "UTF-8"
  enc2utf8(text)
}

as_text <- function(values) {
  text <- if (inherits(values, "POSIXt")) {
    format(values, "%Y-%m-%d %H:%M:%S")
  } else if (inherits(values, "Date")) {
    format(values, "%Y-%m-%d")
  } else if (inherits(values, "difftime")) {
    number_text(as.double(values, units = "days"))
  } else if (is.logical(values)) {
    ifelse(values, "true", "false")
  } else if (is.numeric(values)) {
    number_text(as.double(values))
  } else {
    as.character(values)
  }
  utf8(as.character(replace(text, is.na(values), NA)))
}

known_text <- function(values, name) {
  if (anyNA(values)) refuse(name, " holds NA; give a value, or leave it out")
  as_text(values)
}

# list(growth = list(multiplier = 1)) becomes list(growth.multiplier = 1).
dotted <- function(values, argument) {
  values <- as.list(values)
  if (sum(nzchar(names(values))) < length(values)) {
    refuse(argument, " must be a named list, as in list(growth.multiplier = 0.8)")
  }
  flat <- list()
  for (i in seq_along(values)) {
    value <- values[[i]]
    if (is.list(value) && !is.data.frame(value) && !is.null(names(value))) {
      inner <- dotted(value, argument)
      flat[paste(names(values)[i], names(inner), sep = ".")] <- inner
    } else if (!is.null(value)) {
      flat[[names(values)[i]]] <- value
    }
  }
  flat
}

# Each key's value as TOML. A data frame stands for a file that holds it.
toml_values <- function(values, stem, folder) {
  vapply(names(values), function(key) {
    value <- values[[key]]
    if (is.data.frame(value)) value <- write_table(value, paste0(stem, "-", key), folder)
    if (endsWith(key, ".file")) value <- one_path(value)
    toml(value, key)
  }, "")
}

toml <- function(value, key) {
  if (is.matrix(value)) value <- lapply(seq_len(nrow(value)), function(row) as.list(value[row, ]))
  if (is.list(value) || length(value) != 1) {
    items <- vapply(seq_along(value), function(i) toml(value[[i]], key), "")
    return(paste0("[", paste(items, collapse = ","), "]"))
  }
  text <- known_text(value, key)
  if (is.numeric(value) || is.logical(value) || inherits(value, "difftime")) text else toml_string(text)
}

# What Windows' command line could change is escaped: quotes, %, and all that is not ASCII.
toml_string <- function(text) {
  codes <- utf8ToInt(text)
  escaped <- codes < 32 | codes > 126 | codes %in% utf8ToInt("'\"%")
  if (!any(escaped)) return(paste0("'", text, "'"))
  escaped <- escaped | codes == utf8ToInt("\\")
  escapes <- sprintf(ifelse(codes > 0xFFFF, "\\U%08X", "\\u%04X"), codes)
  paste0("\"", paste(ifelse(escaped, escapes, intToUtf8(codes, multiple = TRUE)), collapse = ""), "\"")
}

toml_key <- function(key) {
  parts <- strsplit(utf8(key), ".", fixed = TRUE)[[1]]
  paste(ifelse(grepl("^[A-Za-z0-9_-]+$", parts, perl = TRUE), parts, vapply(parts, toml_string, "")), collapse = ".")
}

# The values of one key in a sweep. One string is Smolt's own notation, such as "uniform:0.5:1.5".
levels_text <- function(values) {
  text <- known_text(values, "vary")
  if (length(text) > 1 && any(grepl(",", text, fixed = TRUE))) {
    refuse("to vary text that holds commas, give vary as a data frame")
  }
  paste(text, collapse = ",")
}
