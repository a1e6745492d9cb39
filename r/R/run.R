# Running the program, and turning what it says on stderr into R's conditions.

new_scratch <- function() {
  folder <- tempfile("smolt")
  dir.create(folder)
  folder
}

launcher <- function() {
  named <- getOption("smolt.path", Sys.getenv("SMOLT_PATH"))
  path <- if (nzchar(named)) path.expand(named) else unname(Sys.which("smolt"))
  if (!utils::file_test("-f", path)) {
    stop("Smolt was not found ", if (nzchar(named)) paste("at", named) else "on the PATH",
         "; say where its launcher is with options(smolt.path = \"~/smolt-1.1.0/bin/smolt\")", call. = FALSE)
  }
  if (.Platform$OS.type == "windows") sub("smolt$", "smolt.cmd", path) else normalizePath(path)
}

shell_words <- function(words) {
  if (.Platform$OS.type == "windows") {
    unsafe <- grepl("[\"%\r\n]", words)
    if (any(unsafe)) {
      stop("Windows cannot pass on the quote, % or line break in ", words[unsafe][1],
           "; rename it, or put it in a scenario file", call. = FALSE)
    }
    return(paste0("\"", sub("(\\\\+)$", "\\1\\1", words), "\""))
  }
  # R would spell out other characters as <U+00E9> in a C locale, where the launcher reads UTF-8.
  if (Sys.getlocale("LC_CTYPE") %in% c("C", "POSIX")) Encoding(words) <- "unknown"
  paste0("'", gsub("'", "'\\''", enc_native(words), fixed = TRUE, useBytes = TRUE), "'")
}

enc_native <- function(words) ifelse(Encoding(words) == "unknown", words, enc2native(words))

# Returns the command's JSON as nested lists.
run <- function(command, options, paths, scratch) {
  words <- c(command, options, "--json", "--", vapply(paths, one_path, ""))
  out <- file.path(scratch, "stdout")
  err <- file.path(scratch, "stderr")
  status <- suppressWarnings(system2(launcher(), shell_words(words), stdout = out, stderr = err))

  lines <- if (file.exists(err)) readLines(err, encoding = "UTF-8", warn = FALSE)
  lines <- lines[!(startsWith(lines, "Wrote ") & grepl(basename(scratch), lines, fixed = TRUE))]
  lines <- gsub(paste0(scratch, "/"), "", lines, fixed = TRUE)
  failing <- status != 0 & (cumsum(startsWith(lines, "smolt: ")) > 0 | !any(startsWith(lines, "smolt: ")))
  for (line in lines[!failing]) {
    if (startsWith(line, "warning: ")) {
      warning(warningCondition(sub("^warning: ", "", line), class = "smolt_warning"))
    } else {
      message(line)
    }
  }
  if (status != 0) {
    text <- if (any(failing)) sub("^smolt: ", "", lines[failing]) else paste("Smolt stopped with status", status)
    stop(errorCondition(paste(text, collapse = "\n"), class = c(if (status == 2) "smolt_bad_input", "smolt_error")))
  }
  jsonlite::read_json(out)
}
