# Scenarios made in R. One holds its fits' TOML, and is written out for each run.

smolt_scenario <- function(base, fits = list(), set = list(), assumed = list(), title = NULL) {
  base <- as_scenario(base)
  if (is.character(base) && utils::file_test("-f", base)) base <- normalizePath(base)
  set <- dotted(set, "set")
  assumed <- dotted(assumed, "assumed")
  twice <- intersect(names(set), names(assumed))
  if (length(twice)) refuse(twice[1], " is in both set and assumed; give it once")

  values <- c(set, assumed)
  values$title <- title %||% values[["title"]] %||%
    if (is.character(base)) paste("Based on", basename(base)) else base$values[["title"]]
  for (key in names(values)) {
    if (is.data.frame(values[[key]])) next
    toml(values[[key]], key)
    # A scenario's paths start from its own folder, which is a temporary one.
    if (endsWith(key, ".file")) values[[key]] <- existing_path(values[[key]], key)
  }
  structure(list(base = base, fits = lapply(several(fits), fit_toml), values = values, assumed = names(assumed)),
            class = "smolt_scenario")
}

print.smolt_scenario <- function(x, ...) {
  writeLines(c(paste("Scenario:", x$values[["title"]]), paste0("  ", layers(x))))
  invisible(x)
}

layers <- function(scenario) {
  if (is.character(scenario)) return(paste("base:", scenario))
  if (!is.null(scenario$files)) return(paste("base: the result of", scenario$made_by))
  values <- scenario$values[names(scenario$values) != "title"]
  shown <- vapply(names(values), function(key) {
    if (is.data.frame(values[[key]])) "a data frame" else toml(values[[key]], key)
  }, "")
  c(layers(scenario$base),
    sprintf("fit: %s", vapply(scenario$fits, `[[`, "", "title")),
    sprintf("%s: %s = %s", ifelse(names(values) %in% scenario$assumed, "assumed", "set"), names(values), shown))
}

existing_path <- function(path, argument) {
  if (!utils::file_test("-f", one_path(path))) refuse(argument, " names ", path, ", which is not a file")
  normalizePath(one_path(path))
}

# A preset's name, a path or a smolt_scenario.
as_scenario <- function(x) {
  if (inherits(x, "smolt_scenario")) return(x)
  if (is.character(x)) return(one_path(x))
  if (!inherits(x, c("smolt_fit_river", "smolt_calibrate"))) {
    refuse("give the scenario as a preset's name, a path, or the whole result of smolt_scenario(), smolt_fit_river() ",
           "or smolt_calibrate(); other fits go in smolt_scenario(base, fits = )")
  }
  files <- report_files(x)
  structure(class = "smolt_scenario", list(
    files = files[names(files) == "scenario.toml" | startsWith(names(files), "inputs/")],
    values = list(title = attr(x, "details")$title),
    made_by = function_name(x)
  ))
}

fit_toml <- function(fit) {
  if (is.character(fit)) {
    return(list(title = basename(fit), path = existing_path(fit, "fits")))
  }
  if (inherits(fit, c("smolt_fit_river", "smolt_calibrate"))) {
    refuse("the result of ", function_name(fit), " is a whole scenario; give it as the base")
  }
  details <- attr(fit, "details")
  if (!inherits(fit, "smolt_fit") || is.null(details[["toml"]])) {
    refuse("fits takes whole results of smolt_fit_growth(), smolt_fit_survival(), smolt_fit_rates() and ",
           "smolt_fit_food(), if a scenario can take their values")
  }
  list(title = details$title, name = attr(fit, "job")$command[2], toml = details[["toml"]])
}

scenario_path <- function(scenario, scratch) {
  scenario <- as_scenario(scenario)
  if (is.character(scenario)) return(scenario)
  if (!is.null(scenario$files)) {
    folder <- unused_path(scratch, "fitted")
    write_files(scenario$files, folder)
    return(file.path(folder, "scenario.toml"))
  }
  base <- scenario_path(scenario$base, scratch)
  # An included file beats the file that names it, so the fits get a layer under the values.
  if (length(scenario$fits)) {
    include <- lapply(scenario$fits, function(fit) fit[["path"]] %||% write_toml(fit$toml, fit$name, scratch))
    base <- write_toml(toml_lines(list(base = base, include = include), scratch), "fits", scratch)
  }
  standing <- if (length(scenario$assumed)) {
    c("[[standing]]", toml_lines(list(is = "assumed", keys = as.list(scenario$assumed)), scratch))
  }
  write_toml(c(toml_lines(c(list(base = base), scenario$values), scratch), standing), "scenario", scratch)
}

toml_lines <- function(values, scratch) {
  paste(vapply(names(values), toml_key, ""), "=", toml_values(values, "set", scratch))
}

write_toml <- function(lines, name, scratch) {
  path <- unused_path(scratch, name, ".toml")
  writeLines(utf8(lines), path, useBytes = TRUE)
  path
}
