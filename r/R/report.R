# A result carries the files of its report, so that it needs no folder and outlasts a restart of R.

smolt_report <- function(x, folder = tempfile("report"), overwrite = FALSE, open = interactive()) {
  files <- report_files(x)
  folder <- one_path(folder)
  paths <- file.path(folder, names(files))
  differs <- function(path, bytes) file.exists(path) && !identical(packed_file(path), bytes)
  taken <- unlist(Map(differs, paths, files))
  if (any(taken) && !isTRUE(overwrite)) {
    refuse(folder, " already holds another ", names(files)[taken][1], "; name another folder, or give overwrite = TRUE")
  }
  write_files(files, folder)
  report <- normalizePath(file.path(folder, "report.html"))
  if (open) utils::browseURL(report)
  invisible(report)
}

smolt_table <- function(x, name = NULL) {
  files <- report_files(x)
  tables <- sub("\\.csv$", "", grep("^[^/]*\\.csv$", names(files), value = TRUE))
  if (is.null(name)) return(tables)
  read_table(memDecompress(files[[paste0(one_of(name, tables, "name"), ".csv")]], "gzip"))
}

# solve, simulate and compare are much quicker without their figures, and so draw them only when asked.
report_files <- function(x) {
  job <- whole(x, "job")
  if (length(attr(x, "files"))) return(attr(x, "files"))
  if (!job$command[1] %in% c("solve", "simulate", "compare")) refuse(function_name(x), " made no report")
  again <- suppressMessages(suppressWarnings(run(job)))
  numbers <- function(details) rapply(details[names(details) != "seconds"], identity, c("numeric", "integer"))
  if (!identical(numbers(again$details), numbers(attr(x, "details")))) {
    refuse("the scenario's files or Smolt have changed since this result was made; run ", function_name(x), " again")
  }
  again$files
}

kept_file <- function(x, name) memDecompress(report_files(x)[[name]], "gzip")

packed_file <- function(path) memCompress(readBin(path, "raw", file.size(path)), "gzip")

file_stamps <- function(folder) {
  names <- if (!is.null(folder)) dir(folder)
  info <- file.info(file.path(folder, names), extra_cols = FALSE)
  structure(sprintf("%s %.0f %.6f", names, info$size, as.double(info$mtime)), names = names)[!info$isdir]
}

# What a folder held before the run is not that run's, even if Smolt once wrote it.
files_written <- function(folder, earlier) {
  stamps <- file_stamps(folder)
  names <- names(stamps)[!stamps %in% earlier]
  scenarios <- unlist(lapply(file.path(folder, grep("scenario\\.toml$", names, value = TRUE)), read_lines))
  inputs <- file.path("inputs", dir(file.path(folder, "inputs")))
  names <- c(names, Filter(function(input) any(grepl(input, scenarios, fixed = TRUE)), inputs))
  structure(lapply(file.path(folder, names), packed_file), names = names)
}

write_files <- function(files, folder) {
  for (name in names(files)) {
    path <- file.path(folder, name)
    dir.create(dirname(path), showWarnings = FALSE, recursive = TRUE)
    tryCatch(suppressWarnings(writeBin(memDecompress(files[[name]], "gzip"), path)),
             error = function(e) fail(paste0("cannot write ", path, "; close it, or name another folder"), 1))
  }
}
