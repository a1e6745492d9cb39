\name{smolt_scenario}
\alias{smolt_scenario}
\alias{print.smolt_scenario}
\title{Build a Scenario}
\description{Lays fits and values over a base. Any function takes the result as its scenario.}
\usage{
smolt_scenario(base, fits = list(), set = list(), assumed = list(), title = NULL)
\method{print}{smolt_scenario}(x, ...)
}
\arguments{
  \item{base}{A preset's name, the path of a TOML file, or the result of \code{smolt_scenario},
    \code{\link{smolt_fit_river}} or \code{\link{smolt_calibrate}}.}
  \item{fits}{A fit of growth, survival, rates or food, the path of a TOML file, or a list of them. Reports show a
    fit's values as fitted.}
  \item{set}{A named list of keys, which reports show as your own; see \link{smolt-package}.}
  \item{assumed}{The same, for values that reports should show as assumed.}
  \item{title}{What heads the results.}
  \item{x}{A scenario.}
  \item{\dots}{Not used.}
}
\details{
Each fit lies over the base and the fits before it, and the values lie over them all. Keys are checked when
the scenario is used. To go on from the shell, take \file{scenario.toml} from a result's \code{\link{smolt_report}}.
}
\value{
An object of class \code{smolt_scenario}. It holds its fits and data frames, and so outlasts \code{saveRDS}.
Files that it names by their paths must stay where they are.
}
\seealso{\link{smolt-package}}
\examples{
\donttest{
ocean <- smolt_fit_survival(smolt_example("smolts.csv"))
river <- smolt_scenario("scott-creek-2009", ocean, assumed = list(ocean.eggs = 5000))
river
}
}
