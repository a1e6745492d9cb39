\name{smolt_project}
\alias{smolt_project}
\title{Follow a Population over the Years}
\description{Draws many courses of a population of females, and finds how likely it is to be lost.}
\usage{
smolt_project(scenario, years = NULL, change = list(), set = list(), ...,
  uncertain = NULL)
}
\arguments{
  \item{scenario}{A preset's name, the path of a TOML file, or the result of \code{\link{smolt_scenario}},
    \code{\link{smolt_fit_river}} or \code{\link{smolt_calibrate}}.}
  \item{years}{How many years; by default, 30.}
  \item{change}{A named list of the keys that differ in a second future, which has the same luck.}
  \item{set}{A named list of scenario keys to change; see \link{smolt-package}.}
  \item{\dots}{Any other \link[=smolt_options]{option} of \command{smolt project}, with underscores for its hyphens, such as
    \code{runs = 200} or \code{first_year = 2030}. \code{by_year} and \code{change_by_year} take data frames.}
  \item{uncertain}{What to draw for 95\% intervals: a fit, a data frame of draws, or a list of them;
    see \link{smolt-package}.}
}
\value{
A data frame with a row for each \code{future}, \code{year} and \code{quantity}, such as
\code{"spawners"}: the \code{median} and \code{mean} of the runs, and their middle 95\% from \code{low} to
\code{high}. \code{smolt_table(x, "risk")} has the chances of quasi-extinction and extinction.
}
\seealso{\link{smolt_result}, \link{smolt-package}}
\examples{
\donttest{
future <- smolt_project("scott-creek-2009", years = 10, runs = 100,
  set = list(grid.points = 128, population.fry_capacity = 50000))
plot(future, "adults")
}
}
