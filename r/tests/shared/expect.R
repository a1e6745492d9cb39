# What the tests share. They run with options that would spoil a number that passed through R's own printing.
library(smolt)
options(OutDec = ",", digits = 3, scipen = -2)
grDevices::pdf(NULL)

details <- function(result) attr(result, "details")
example <- function(name) read.csv(smolt_example(name), comment.char = "#")

same <- function(ours, theirs, tolerance = 1e-9) {
  stopifnot(length(ours) > 0)
  difference <- all.equal(unname(ours), unname(theirs), tolerance = tolerance, check.attributes = FALSE)
  if (!isTRUE(difference)) stop(deparse(substitute(ours)), ": ", difference)
}

refused <- function(call, words) {
  error <- tryCatch({ call; stop("it was not refused") }, smolt_error = identity)
  if (!grepl(words, conditionMessage(error), fixed = TRUE)) stop("another error: ", conditionMessage(error))
}

# Every result is a data frame that prints its answer first, sums up and plots.
shows <- function(result, class) {
  words <- function(lines) gsub("\\s+", " ", paste(lines, collapse = " "))
  summed <- summary(result)
  margins <- par("mai", "mfrow")
  stopifnot(
    is.data.frame(result), nrow(result) > 0, inherits(result, class),
    startsWith(words(capture.output(print(result))), words(summed$answer)),
    startsWith(words(capture.output(print(summed))), words(summed$answer)),
    identical(plot(result, main = "A title", xlab = "A label"), result),
    identical(par("mai", "mfrow"), margins)
  )
}

# The value of an expression in a new R process, to which saveRDS has taken some objects.
in_new_session <- function(expression, ...) {
  files <- c(tempfile(), tempfile(), tempfile())
  saveRDS(list(substitute(expression), list(...)), files[1])
  writeLines(c("library(smolt)", "files <- commandArgs(TRUE)", "saved <- readRDS(files[1])",
               "saveRDS(eval(saved[[1]], saved[[2]]), files[2])"), files[3])
  Sys.setenv(R_TESTS = "")
  stopifnot(system2(file.path(R.home("bin"), "Rscript"), shQuote(files[c(3, 1, 2)])) == 0)
  readRDS(files[2])
}
