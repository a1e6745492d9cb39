\name{smolt_simulate}
\alias{smolt_simulate}
\title{Follow a Cohort}
\description{Follows fry under the best rules, both exactly and by drawing single fish.}
\usage{
smolt_simulate(scenario, fish = NULL, set = list(), seed = NULL, ...,
  uncertain = NULL)
}
\arguments{
  \item{scenario}{A preset's name, the path of a TOML file, or the result of \code{\link{smolt_scenario}},
    \code{\link{smolt_fit_river}} or \code{\link{smolt_calibrate}}.}
  \item{fish}{How many fish to draw; by default, 200,000.}
  \item{set}{A named list of scenario keys to change; see \link{smolt-package}.}
  \item{seed}{A whole number. Without one, Smolt uses a fixed seed; \code{set.seed} has no effect.}
  \item{\dots}{Any other \link[=smolt_options]{option} of \command{smolt simulate}, with underscores for its hyphens, such as
    \code{backend = "cpu"} or \code{out = "results"}.}
  \item{uncertain}{What to draw for 95\% intervals: a fit, a data frame of draws, or a list of them;
    see \link{smolt-package}.}
}
\value{
A data frame with a row for each age. Its columns are the exact shares of the fry that meet each
outcome and, starting with \code{sampled_}, the shares among the fish drawn. \code{expected_eggs}
(exact, per fry), \code{mean_eggs} and \code{mean_eggs_se} are the same in every row. The coho and
Atlantic salmon models give rows as in \code{\link{smolt_solve}}.
}
\seealso{\link{smolt_result}, \link{smolt-package}}
\examples{
\donttest{
smolt_simulate("scott-creek-2009", fish = 10000, seed = 1)
}
}
