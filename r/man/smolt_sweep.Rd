\name{smolt_sweep}
\alias{smolt_sweep}
\title{Solve Many Variants of a Scenario}
\description{Solves a scenario for each combination of some values, or for each row of a data frame.}
\usage{
smolt_sweep(scenario, vary, set = list(), out = NULL, ...)
}
\arguments{
  \item{scenario}{A preset's name, the path of a TOML file, or the result of \code{\link{smolt_scenario}},
    \code{\link{smolt_fit_river}} or \code{\link{smolt_calibrate}}.}
  \item{vary}{A named list with a vector of values for each key; every combination is solved. One
    string is read as on the command line, such as \code{"uniform:0.5:1.5"}. Or a data frame with
    a row for each run, and keys for column names.}
  \item{set}{A named list of scenario keys to change; see \link{smolt-package}.}
  \item{out}{A folder in which to keep the results and the report. An interrupted sweep goes on from it.}
  \item{\dots}{Any other \link[=smolt_options]{option} of \command{smolt sweep}, with underscores for its hyphens, such as
    \code{samples = 256} or \code{threads = 4}.}
}
\value{
A data frame with a row for each run: the varied keys, \code{r0} and the thresholds.
}
\seealso{\link{smolt_result}, \link{smolt-package}}
\examples{
\donttest{
runs <- smolt_sweep("scott-creek-2009", vary = list(growth.multiplier = c(0.8, 1, 1.2)))
plot(r0 ~ growth.multiplier, runs)
}
}
