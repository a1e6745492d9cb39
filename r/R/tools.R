# The commands that look at a file or at the machine. Each is described in man/.

smolt_temperature <- function(data, date = NULL, temperature = NULL, ...) {
  if (length(date)) date <- paste(known_text(date, "date"), collapse = ",")
  ran <- run(new_job("temperature", list(data = data), date = date, temperature = temperature, ...))
  days <- ran_table(ran, "daily")
  days$date <- as.Date(days$date)
  new_result(days, ran)
}

smolt_presets <- function(name = NULL) {
  ran <- run(new_job("presets", list(name = name)), report = FALSE)
  new_result(records(ran$details$presets), ran)
}

smolt_devices <- function(...) {
  ran <- run(new_job("devices", list(), ...), report = FALSE)
  devices <- lapply(ran$details$backends, function(backend) {
    lapply(if (length(backend$devices)) backend$devices else list(NULL), function(device) {
      c(list(backend = backend$name, auto = identical(backend$name, ran$details[["auto"]])),
        backend[names(backend) != "name"], device)
    })
  })
  table <- records(do.call(c, devices))
  table[c("gpu", "doubles")] <- lapply(table[c("gpu", "doubles")], as.logical)
  new_result(table, ran)
}

smolt_crosscheck <- function(scenario, set = list(), ...) {
  ran <- run(new_job("crosscheck", list(scenario = as_scenario(scenario)), set = set, ...), report = FALSE)
  if (!isTRUE(ran$details$agrees)) warn("The backends do not agree; see the column difference.")
  new_result(records(ran$details$backends), ran, c("identical", "agrees"))
}

smolt_bench <- function(points = NULL, ...) {
  ran <- run(new_job("bench", list(), points = points, ...), report = FALSE)
  new_result(numbers_row(ran$details), ran)
}

smolt_options <- function(command) {
  scratch <- new_scratch()
  on.exit(unlink(scratch, recursive = TRUE))
  words <- strsplit(sub("^smolt[ _]", "", known_text(command, "command")[1]), "[ _]")[[1]]
  lines <- output_of(c("help", words), scratch)
  writeLines(lines)
  invisible(lines)
}

smolt_example <- function(name = NULL) {
  folder <- system.file("extdata", package = "smolt")
  if (!nzchar(folder)) {
    # A clone keeps them beside its launcher, and an archive one folder up.
    beside <- file.path(dirname(launcher()), c(".", ".."), "examples", "data")
    folder <- normalizePath(beside[dir.exists(beside)])[1]
  }
  if (is.na(folder)) fail("this copy of the package has no example data, and there is none beside the program", 1)
  files <- dir(folder, "\\.csv$", recursive = TRUE)
  if (is.null(name)) files else file.path(folder, one_of(name, files, "name"))
}
