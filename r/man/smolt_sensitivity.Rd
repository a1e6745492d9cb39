\name{smolt_sensitivity}
\alias{smolt_sensitivity}
\title{Rank the Parameters by Their Effect}
\description{Nudges each continuous parameter up and down, and gives the percent change in R0 and in each threshold for a change of 1\%.}
\usage{
smolt_sensitivity(scenario, set = list(), ...)
}
\arguments{
  \item{scenario}{A preset's name, the path of a TOML file, or the result of \code{\link{smolt_scenario}},
    \code{\link{smolt_fit_river}} or \code{\link{smolt_calibrate}}.}
  \item{set}{A named list of scenario keys to change; see \link{smolt-package}.}
  \item{\dots}{Any other \link[=smolt_options]{option} of \command{smolt sensitivity}, with underscores for its hyphens, such as
    \code{step = 0.05}.}
}
\value{
A data frame with a row for each \code{result} and \code{key}: its \code{value} and \code{elasticity}.
Where \code{per} is \code{"degree"}, the elasticity is for a change of one degree Celsius.
}
\seealso{\link{smolt_result}, \link{smolt-package}}
\examples{
\donttest{
plot(smolt_sensitivity("teaching-model"))
}
}
