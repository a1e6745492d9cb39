\name{smolt_fit_rates}
\alias{smolt_fit_rates}
\title{Fit Seasonal Growth Rates}
\description{Fits each season's daily growth in log length, and the SD of a day's growth, to tagged fish.}
\usage{
smolt_fit_rates(data, tag = NULL, date = NULL, length = NULL, ...)
}
\arguments{
  \item{data}{A data frame, or the path of a CSV, TSV or Excel file. Messages call a data frame
    \file{data.csv}, and count its header as line 1.}
  \item{tag, date, length}{The names of those columns, if each row is a capture and Smolt does not find them.
    With a row for each fish, give \code{first_length}, \code{second_length}, \code{first_date} and \code{second_date}.}
  \item{\dots}{Any other \link[=smolt_options]{option} of \command{smolt fit rates}, with underscores for its hyphens, such as
    \code{season = c(wet = "Nov 1", dry = "May 1")} or \code{measurement_sd = 2}.}
}
\value{
A data frame with a row for each season and for \code{daily_sd}:
\code{parameter}, \code{estimate}, \code{se}, and the 95\% interval from \code{lower} to \code{upper}.
}
\seealso{\link{coef.smolt_fit}, \link{predict.smolt_fit}, \code{\link{smolt_scenario}}, \link{smolt_result}}
\examples{
\donttest{
rates <- smolt_fit_rates(smolt_example("captures.csv"))
predict(rates, data.frame(first_length = 100, first_date = "2024-03-01", days = 60))
}
}
