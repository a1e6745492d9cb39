# Running a command, and turning what it says on stderr into R's conditions.

# Inputs follow the options on the command line. The dots in names keep users' arguments from matching them.
new_job <- function(.command, .inputs, ...) {
  options <- list(...)
  if (sum(nzchar(names(options))) < length(options)) refuse("name each further argument, as in backend = \"cpu\"")
  given <- function(values) Filter(Negate(is.null), values)
  list(command = .command, inputs = given(.inputs), options = given(options), call = call_text(sys.call(sys.parent())))
}

# For the report, whose command line names temporary files. After do.call(), a call holds whole tables.
call_text <- function(call) {
  lines <- if (is.language(call[[1]])) deparse(call, nlines = 9)
  if (length(lines) %in% 1:8) paste(trimws(lines), collapse = " ") else ""
}

# Returns the job, its JSON as nested lists, its notes, and the files of its report if one was asked for.
run <- function(job, report = TRUE) {
  scratch <- new_scratch()
  on.exit(unlink(scratch, recursive = TRUE))
  Sys.setenv(SMOLT_R_CALL = native(job$call))
  on.exit(Sys.unsetenv("SMOLT_R_CALL"), add = TRUE)

  sent <- job
  if (report && is.null(job$options[["out"]])) sent$options$out <- file.path(scratch, "results")
  folder <- if (!is.null(sent$options[["out"]])) folder_path(sent$options[["out"]])
  # A sweep's folder is its own, and a finished sweep need not write to it again.
  earlier <- if (!identical(job$command, "sweep")) file_stamps(folder)

  printed <- output_of(command_words(sent, scratch), scratch)
  details <- tryCatch(parse_json(paste(printed[cumsum(startsWith(printed, "{")) > 0], collapse = "\n")),
                      error = function(e) fail(paste(launcher(), "gave no results; is it Smolt's launcher?"), 1))
  details <- rapply(details, without_folder, "character", how = "replace", folder = scratch)
  job$options[c("out", "uncertain")] <- NULL
  notes <- without_folder(read_lines(file.path(scratch, "stderr")), scratch)
  list(job = job, details = details, notes = notes[!startsWith(notes, "Wrote ")], files = files_written(folder, earlier))
}

new_scratch <- function() {
  folder <- tempfile("smolt", tempdir(check = TRUE))
  dir.create(folder)
  one_path(folder)
}

output_of <- function(words, scratch) {
  streams <- file.path(scratch, c("stdout", "stderr"))
  status <- launch(words, streams[1], streams[2])
  printed <- read_lines(streams[1])
  # Backends that disagree are crosscheck's finding, which it prints in full.
  if (words[1] == "crosscheck" && length(printed)) status <- 0
  signal(read_lines(streams[2]), status, scratch)
  printed
}

read_lines <- function(path) {
  if (!file.exists(path)) return(character())
  iconv(readLines(path, warn = FALSE), "UTF-8", "UTF-8", sub = "?")
}

without_folder <- function(text, folder) {
  if (!any(grepl(basename(folder), text, fixed = TRUE))) return(text)
  folders <- utf8(paste0(c(normalizePath(folder), folder), "/"))
  for (prefix in c(folders, chartr("/", "\\", folders))) text <- gsub(prefix, "", text, fixed = TRUE)
  text
}

signal <- function(lines, status, scratch) {
  lines <- lines[!(startsWith(lines, "Wrote ") & grepl(basename(scratch), lines, fixed = TRUE))]
  lines <- in_r_words(without_folder(lines, scratch))
  failing <- status != 0 & (cumsum(startsWith(lines, "smolt: ")) > 0 | !any(startsWith(lines, "smolt: ")))
  for (line in lines[!failing]) {
    if (startsWith(line, "warning: ")) warn(sub("^warning: ", "", line)) else message(line)
  }
  if (status != 0) {
    fail(if (any(failing)) sub("^smolt: ", "", lines[failing]) else paste("Smolt stopped with status", status), status)
  }
}

# The option --length-unit is the argument `length_unit`.
in_r_words <- function(lines) {
  lines <- gsub("`smolt ([a-z ]+) --help`", "smolt_options(\"\\1\")", lines)
  found <- gregexpr("(?<![^ ('\"])--(?!help)[a-z][a-z0-9-]*", lines, perl = TRUE)
  regmatches(lines, found) <- lapply(regmatches(lines, found), function(flags) {
    sprintf("`%s`", chartr("-", "_", substring(flags, 3)))
  })
  lines
}

warn <- function(text) warning(warningCondition(text, class = "smolt_warning"))

fail <- function(lines, status) {
  stop(errorCondition(paste(lines, collapse = "\n"), class = c(if (status == 2) "smolt_bad_input", "smolt_error")))
}
