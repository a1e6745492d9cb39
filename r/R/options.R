# A function's arguments as the words of a command. Data frames and scenarios go to a scratch folder.

# The options that name tables, by the prefix of the options that say how to read them.
table_options <- list(
  c("data", "check", "lengths", "choices", "smolts", "fish_file", "table"),
  temperature_ = "temperature_file"
)

command_words <- function(job, scratch) {
  options <- c(job$options, reading_options(c(job$inputs, job$options)))
  words_of <- function(name, value) {
    mark <- options[[if (name == "temperature_file") "temperature_decimal_mark" else "decimal_mark"]]
    option_text(name, value, scratch, if (name %in% unlist(table_options)) tolower(mark %||% "point") else "point")
  }
  flags <- Map(names(options), options, f = function(name, value) {
    flag <- paste0("--", chartr("_", "-", name))
    if (isFALSE(value)) NULL else if (isTRUE(value)) flag else paste0(flag, "=", words_of(name, value), recycle0 = TRUE)
  })
  inputs <- Map(words_of, names(job$inputs), job$inputs)
  for (name in names(inputs)[lengths(inputs) != 1]) refuse(name, " must be one data frame or one string")
  unlist(use.names = FALSE, c(job$command, flags, "--json", if (length(inputs)) "--", inputs))
}

option_text <- function(name, value, scratch, decimal_mark) {
  if (name %in% c(unlist(table_options), "by_year", "change_by_year")) {
    return(vapply(several(value), table_path, "", name, scratch, decimal_mark))
  }
  switch(name,
    scenario = , changed = scenario_path(value, scratch),
    set = , change = assignments(toml_values(dotted(value, name), name, scratch)),
    free = , season = , column = , target = pairs_text(value, name),
    uncertain = uncertain_text(value, scratch),
    out = folder_path(value),
    known_text(value, name)
  )
}

several <- function(value) if (!is.null(dim(value)) || inherits(value, "smolt_scenario")) list(value) else as.list(value)

table_path <- function(table, name, scratch, decimal_mark) {
  if (is.data.frame(table)) return(write_table(table, if (name == "table") "vary" else name, scratch, decimal_mark))
  if (!is.character(table)) refuse(name, " must be a data frame, or the path of a file")
  one_path(table)
}

# What Smolt would otherwise have to guess about data frames. It would hold for files beside them too.
reading_options <- function(arguments) {
  known <- Map(names(table_options), table_options, f = function(prefix, options) {
    tables <- do.call(c, lapply(unname(arguments[names(arguments) %in% options]), several))
    if (length(tables) && all(vapply(tables, is.data.frame, NA))) {
      commas <- any(vapply(tables, has_commas_in_numbers, NA))
      prefixed(c(list(header_row = 1), if (!commas) list(decimal_mark = "point")), prefix)
    }
  })
  known <- do.call(c, unname(known))
  known[!names(known) %in% names(arguments)]
}

assignments <- function(text) paste0(utf8(as.character(names(text))), "=", text, recycle0 = TRUE)

# c(wet = "Nov 1") gives "wet=Nov 1", which may also be given as it is.
pairs_text <- function(values, argument) {
  if (is.null(names(values))) return(known_text(values, argument))
  assignments(vapply(dotted(values, argument), function(value) {
    if (length(value) != 1) refuse(argument, " takes one number or one string for each name")
    known_text(value, argument)
  }, ""))
}

# Each of these is a fit, a data frame of draws, a file of them, or a key's distribution.
uncertain_text <- function(uncertain, scratch) {
  sources <- several(uncertain)
  unlist(use.names = FALSE, Map(sources, names(sources) %||% character(length(sources)), f = function(source, key) {
    if (inherits(source, "smolt_result")) {
      if (!"draws.csv" %in% names(attr(source, "files"))) {
        refuse("uncertain takes fits that have draws, and this result of ", function_name(source), " has none")
      }
      path <- unused_path(scratch, paste0(utils::tail(attr(source, "job")$command, 1), "-draws"), ".csv")
      writeBin(kept_file(source, "draws.csv"), path)
      path
    } else if (is.data.frame(source)) {
      write_table(source, "draws", scratch)
    } else if (!is.character(source) || length(source) != 1) {
      refuse("uncertain takes fits, data frames of draws, or distributions such as ",
             "list(growth.multiplier = \"normal:1:0.1\")")
    } else if (nzchar(key) && !file.exists(source)) {
      paste0(utf8(key), "=", known_text(source, "uncertain"))
    } else {
      one_path(source)
    }
  }))
}
