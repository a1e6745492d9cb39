\name{smolt_fit_food}
\alias{smolt_fit_food}
\title{Fit Growth That Responds to Temperature}
\description{Fits each season's food and the cost of living to tagged fish, at the temperatures of their own days.}
\usage{
smolt_fit_food(data, temperature_file, tag = NULL, date = NULL, length = NULL,
  temperature = NULL, ...)
}
\arguments{
  \item{data}{A data frame, or the path of a CSV, TSV or Excel file. Messages call a data frame
    \file{data.csv}, and count its header as line 1.}
  \item{temperature_file}{The water temperatures: a data frame, a path, or the result of \code{\link{smolt_temperature}}.}
  \item{tag, date, length}{The names of those columns, if each row is a capture and Smolt does not find them.
    With a row for each fish, give \code{first_length}, \code{second_length}, \code{first_date} and \code{second_date}.}
  \item{temperature}{The column of readings, if Smolt does not find it.}
  \item{\dots}{Any other \link[=smolt_options]{option} of \command{smolt fit food}, with underscores for its hyphens, such as
    \code{measurement_sd = 2} or \code{set = list(growth.phi.shift_c = -2)}. \code{check} takes a data frame.}
}
\value{
A data frame with a row for each scenario key:
\code{parameter}, \code{estimate}, \code{se}, and the 95\% interval from \code{lower} to \code{upper}.
}
\seealso{\link{coef.smolt_fit}, \link{predict.smolt_fit}, \code{\link{smolt_scenario}}, \link{smolt_result}}
\examples{
\donttest{
smolt_fit_food(smolt_example("captures.csv"), smolt_example("logger.csv"), draws = 100)
}
}
