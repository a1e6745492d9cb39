# Finding the program, and getting words and paths to it whole.

on_windows <- function() .Platform$OS.type == "windows"

launcher <- function() {
  named <- getOption("smolt.path", Sys.getenv("SMOLT_PATH"))
  inside <- system.file("program", "bin", "smolt", package = "smolt")
  path <- if (nzchar(named)) one_path(named) else if (nzchar(inside)) inside else unname(Sys.which("smolt"))
  if (on_windows()) path <- sub("smolt$", "smolt.cmd", path)
  if (!utils::file_test("-f", path)) stop(errorCondition(not_found(named), class = "smolt_error"))
  normalizePath(path)
}

not_found <- function(named) {
  version <- as.character(utils::packageVersion("smolt"))
  if (nzchar(named)) {
    return(paste0("Smolt was not found at ", named, "; mend or clear options(smolt.path) or SMOLT_PATH, ",
                  "which name a launcher such as \"~/smolt-", version, "/bin/smolt\""))
  }
  paste0("Smolt was not found: this copy of the package has no program inside, and none is on the PATH. ",
         "Install smolt_", version, ".tar.gz, which `mvn package` builds in r/target; or say where a launcher is ",
         "with options(smolt.path = \"~/smolt-", version, "/bin/smolt\")")
}

# Returns the exit status.
launch <- function(words, stdout, stderr) {
  program <- launcher()
  if (on_windows()) {
    words <- cmd_words(words, l10n_info()$codepage)
  } else if (file.access(program, 1) == 0) {
    words <- sh_words(words)
  } else {
    # Installing a package can drop the launcher's permission to run.
    words <- sh_words(c(program, words))
    program <- "sh"
  }
  suppressWarnings(system2(program, words, stdout = stdout, stderr = stderr))
}

sh_words <- function(words) {
  paste0("'", gsub("'", "'\\''", native(words), fixed = TRUE, useBytes = TRUE), "'")
}

# R would spell out other characters as <U+00E9> in a C locale, where the launcher reads UTF-8.
native <- function(words) {
  if (Sys.getlocale("LC_CTYPE") %in% c("C", "POSIX")) Encoding(words) <- "unknown"
  ifelse(Encoding(words) == "unknown", words, enc2native(words))
}

# A doubled quote reaches Java as one, and keeps cmd.exe within quotes, where & | < > ^ are plain.
cmd_words <- function(words, code_page) {
  lost <- !passes_cmd(words, code_page)
  if (any(lost)) {
    refuse("Windows cannot pass on ", words[lost][1], ", which holds a %, a line break or a letter outside ",
           "R's code page; rename it, or choose the rows and columns in R")
  }
  words <- paste0("\"", sub("(\\\\+)$", "\\1\\1", gsub("(\\\\*)\"", "\\1\\1\"\"", words)), "\"")
  # Of cmd.exe's 8,191 characters, the launcher needs some for its own paths.
  if (sum(nchar(words) + 1) > 7000) {
    refuse("these values are too many for Windows' command line; give vary as a data frame, ",
           "and other values through smolt_scenario()")
  }
  words
}

# Before version 4.2, R has a code page that turns a letter that it lacks into another.
passes_cmd <- function(words, code_page) {
  words <- utf8(words)
  page <- if (is.null(code_page) || code_page == 65001) "UTF-8" else paste0("CP", code_page)
  back <- iconv(iconv(words, "UTF-8", page), page, "UTF-8")
  !is.na(back) & back == words & !grepl("[%\r\n]", words)
}

one_path <- function(path) {
  if (!is.character(path) || length(path) != 1 || is.na(path)) refuse("give a preset or a path as one string")
  path <- native(unname(path))
  if (startsWith(path, "~")) path <- path.expand(path)
  if (on_windows() && file.exists(path)) windows_path(path) else path
}

windows_path <- function(path) {
  # cmd.exe cannot start in a network folder, so paths cannot start from it.
  if (grepl("^[/\\\\]{2}", getwd())) path <- normalizePath(path)
  if (passes_cmd(path, l10n_info()$codepage)) path else getExportedValue("utils", "shortPathName")(path)
}

# The same for a folder that may not exist yet.
folder_path <- function(path) {
  path <- one_path(path)
  if (!on_windows() || file.exists(path) || dirname(path) == path) return(path)
  file.path(folder_path(dirname(path)), basename(path))
}
