# Rscript citation.R CITATION.cff: fails unless citation("smolt") says what that file does.
cff <- yaml::read_yaml(commandArgs(TRUE)[1])
cited <- citation("smolt")
cff$year <- substr(cff$`date-released`, 1, 4)
works <- c(list(cff), cff$references)
stopifnot(
  length(cited) == length(works),
  attr(cited, "mheader") == cff$message,
  packageVersion("smolt") == cff$version,
  cited[[1]]$note == paste("Version", cff$version)
)
for (i in seq_along(works)) {
  work <- works[[i]]
  authors <- vapply(work$authors, function(one) paste(c(one$name, one$`given-names`, one$`family-names`), collapse = " "), "")
  pages <- if (!is.null(work$start)) paste0(work$start, "--", work$end)
  wanted <- c(work$title, authors, work$journal, work$year, work$volume, work$issue, pages, work$doi)
  entry <- cited[[i]]
  given <- c(entry$title, format(entry$author), entry$journal, entry$year, entry$volume, entry$number, entry$pages, entry$doi)
  if (!identical(given, wanted)) stop("inst/CITATION and CITATION.cff differ on: ", work$title, call. = FALSE)
}
