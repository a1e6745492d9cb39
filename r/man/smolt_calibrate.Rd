\name{smolt_calibrate}
\alias{smolt_calibrate}
\title{Find the Value That Meets a Target}
\description{Finds the value of one key at which R0, a threshold or another result meets a target.}
\usage{
smolt_calibrate(scenario, vary, target = c(r0 = 1), set = list(), ...)
}
\arguments{
  \item{scenario}{A preset's name, the path of a TOML file, or the result of \code{\link{smolt_scenario}},
    \code{\link{smolt_fit_river}} or \code{\link{smolt_calibrate}}.}
  \item{vary}{A list of one key, with the two ends of the range in which to look.}
  \item{target}{A number, named by a column of \code{\link{smolt_sweep}}'s results. Where fish vary, aim
    at \code{cohort_r0}.}
  \item{set}{A named list of scenario keys to change; see \link{smolt-package}.}
  \item{\dots}{Any other \link[=smolt_options]{option} of \command{smolt calibrate}, with underscores for its hyphens, such as
    \code{out = "today"}.}
}
\value{
A data frame of one row: \code{key}, \code{value}, \code{result}, \code{target} and \code{achieved}. It is
also the calibrated scenario, which any function takes. If the range holds no such value, that is an error.
}
\seealso{\link{smolt_result}, \link{smolt-package}}
\examples{
\donttest{
today <- smolt_calibrate("scott-creek-2009", set = list(grid.points = 128),
  vary = list(emergence.egg_survival = c(0.001, 0.05)))
today$value
}
}
