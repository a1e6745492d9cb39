\name{smolt_solve}
\alias{smolt_solve}
\title{Find the Best Life-History Rules}
\description{Finds the lengths at which fish of each age do best to smolt, to mature or to wait.}
\usage{
smolt_solve(scenario, set = list(), ..., uncertain = NULL)
}
\arguments{
  \item{scenario}{A preset's name, the path of a TOML file, or the result of \code{\link{smolt_scenario}},
    \code{\link{smolt_fit_river}} or \code{\link{smolt_calibrate}}.}
  \item{set}{A named list of scenario keys to change; see \link{smolt-package}.}
  \item{\dots}{Any other \link[=smolt_options]{option} of \command{smolt solve}, with underscores for its hyphens, such as
    \code{backend = "cpu"} or \code{out = "results"}.}
  \item{uncertain}{What to draw for 95\% intervals: a fit, a data frame of draws, or a list of them;
    see \link{smolt-package}.}
}
\value{
A data frame with a row for each range of lengths in which fish commit: \code{window}, \code{age},
\code{habitat}, \code{choice}, \code{from_mm} and \code{to_mm}. The lengths are \code{NA} where no
fish commits. \code{r0} and \code{emergence_value}, the eggs that a new fry can expect, are the same
in every row. \code{print}, \code{summary} and \code{plot} leave out the ages that next to no fish
reaches undecided; the data frame has them all.

The coho model gives a row for each sex and age at return, and the Atlantic salmon model one for
each stage, age and sex.
}
\seealso{\link{smolt_result}, \link{smolt-package}}
\examples{
\donttest{
rules <- smolt_solve("scott-creek-2009", set = list(growth.multiplier = 0.8))
subset(rules, choice == "smolt")
}
}
