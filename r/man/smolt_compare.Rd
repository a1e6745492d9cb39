\name{smolt_compare}
\alias{smolt_compare}
\title{Compare a River with a Changed One}
\description{Gives what a change does while fish keep their old rules, and once the rules have evolved.}
\usage{
smolt_compare(scenario, change = list(), changed = NULL, set = list(), ...,
  uncertain = NULL)
}
\arguments{
  \item{scenario}{A preset's name, the path of a TOML file, or the result of \code{\link{smolt_scenario}},
    \code{\link{smolt_fit_river}} or \code{\link{smolt_calibrate}}.}
  \item{change}{A named list of the keys that differ in the changed river.}
  \item{changed}{The changed river, as a second scenario.}
  \item{set}{A named list of keys to change in both rivers; see \link{smolt-package}.}
  \item{\dots}{Any other \link[=smolt_options]{option} of \command{smolt compare}, with underscores for its hyphens, such as
    \code{backend = "cpu"} or \code{out = "results"}.}
  \item{uncertain}{What to draw for 95\% intervals: a fit, a data frame of draws, or a list of them;
    see \link{smolt-package}.}
}
\value{
A data frame of three rows, whose \code{case} is \code{"baseline"}, \code{"fixed_rules"} and
\code{"evolved_rules"}, with \code{r0} and the model's other measures.
}
\seealso{\link{smolt_result}, \link{smolt-package}}
\examples{
\donttest{
smolt_compare("scott-creek-2009", change = list(growth.multiplier = 0.8))
}
}
