\name{smolt_check}
\alias{smolt_check}
\title{Set a Scenario beside Observed Fish}
\description{Scores lengths at age, smolting by length, and a trap's ages and lengths, and says where the scenario misses.}
\usage{
smolt_check(scenario, lengths = NULL, choices = NULL, smolts = NULL,
  set = list(), ...)
}
\arguments{
  \item{scenario}{A preset's name, the path of a TOML file, or the result of \code{\link{smolt_scenario}},
    \code{\link{smolt_fit_river}} or \code{\link{smolt_calibrate}}.}
  \item{lengths}{Fish with a date, an age and a length. This and the next two are each a data frame, a
    path, or a list of them, and may have a count and a year or cohort.}
  \item{choices}{Fish with a length and whether they smolted, and a date and an age if known.}
  \item{smolts}{Smolts on leaving, with an age, a length or both.}
  \item{set}{A named list of scenario keys to change; see \link{smolt-package}.}
  \item{\dots}{Any other \link[=smolt_options]{option} of \command{smolt check}, with underscores for its hyphens, such as
    \code{age = 1} or \code{column = c(length = "FL")}.}
}
\value{
A data frame of the \code{observed} and \code{expected} numbers of fish, for each \code{file},
\code{quantity} and class (\code{from}, \code{to}), and for lengths each \code{age} and \code{quarter} of the year.
Data frames are named for their arguments, as in \file{smolts.csv}.
}
\seealso{\link{smolt_result}, \link{smolt-package}}
\examples{
\donttest{
plot(smolt_check("coastal-2008", smolts = smolt_example("creek/trap.csv")))
}
}
