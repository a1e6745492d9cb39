\name{smolt_fit_river}
\alias{smolt_fit_river}
\title{Fit a Scenario to a River's Fish}
\description{Finds the best values of some keys, and draws from their posterior.}
\usage{
smolt_fit_river(scenario, free, lengths = NULL, choices = NULL, smolts = NULL,
  set = list(), ...)
}
\arguments{
  \item{scenario}{A preset's name, the path of a TOML file, or the result of \code{\link{smolt_scenario}},
    \code{\link{smolt_fit_river}} or \code{\link{smolt_calibrate}}.}
  \item{free}{A named list with a prior for each key to fit, such as \code{"uniform:0:40"} or
    \code{"normal:0:40"}.}
  \item{lengths}{Fish with a date, an age and a length. This and the next two are each a data frame, a
    path, or a list of them, and may have a count and a year or cohort.}
  \item{choices}{Fish with a length and whether they smolted, and a date and an age if known.}
  \item{smolts}{Smolts on leaving, with an age, a length or both.}
  \item{set}{A named list of scenario keys to change; see \link{smolt-package}.}
  \item{\dots}{Any other \link[=smolt_options]{option} of \command{smolt fit river}, with underscores for its hyphens, such as
    \code{age = 1} or \code{draws = 1000}.}
}
\value{
A data frame with a row for each key: \code{parameter}, \code{estimate}, the SD of its draws (\code{se}), its
95\% interval from \code{lower} to \code{upper}, and its \code{prior}. It is also the fitted scenario, which
any function takes, and its draws serve as \code{uncertain}.
}
\seealso{\link{coef.smolt_fit}, \link{predict.smolt_fit}, \code{\link{smolt_scenario}}, \link{smolt_result}}
\examples{
\donttest{
smolt_fit_river("coastal-2008", smolts = smolt_example("creek/trap.csv"),
  free = list(growth.multiplier = "uniform:0.5:1.5"), draws = 100,
  set = list(grid.points = 64, growth.daily_sd_mm = 0.5,
             variation.threshold_sd_mm = 20))
}
}
