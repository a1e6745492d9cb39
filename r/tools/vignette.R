# Runs the vignette in the current folder, with the installed package. Its last chunk checks its numbers.
# Rscript vignette.R PACKAGE refresh: also saves its page, code and index in the package's folder, for Maven.
# Rscript vignette.R PACKAGE: also fails if those were made from another text.
package <- commandArgs(TRUE)[1]
stopifnot(file.copy(dir(file.path(package, "vignettes"), full.names = TRUE), "."))
tools::buildVignette("walk-through.Rmd")

stamp <- sprintf("<!-- Made from the walk-through.Rmd whose MD5 is %s -->", tools::md5sum("walk-through.Rmd"))
page <- c(readLines("walk-through.html"), stamp)
stopifnot("the page must work offline" = !grepl("(src|href)=\"https?:", page))

kept <- file.path(package, "inst", "doc")
if (identical(commandArgs(TRUE)[2], "refresh")) {
  writeLines(page, file.path(kept, "walk-through.html"))
  stopifnot(file.copy("walk-through.R", kept, overwrite = TRUE))
  index <- data.frame(File = "walk-through.Rmd", Title = tools::vignetteInfo("walk-through.Rmd")$title,
                      PDF = "walk-through.html", R = "walk-through.R")
  index$Depends <- index$Keywords <- list(character())
  saveRDS(index, file.path(package, "build", "vignette.rds"))
}
if (!stamp %in% readLines(file.path(kept, "walk-through.html"))) {
  stop("the vignette has changed since its page was made; run .ci/r refresh", call. = FALSE)
}
