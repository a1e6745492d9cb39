\name{smolt_fit_survival}
\alias{smolt_fit_survival}
\title{Fit Ocean Survival to Smolt Length}
\description{Fits a logistic curve to the lengths of smolts that did and did not return.}
\usage{
smolt_fit_survival(data, length = NULL, returned = NULL, released = NULL, ...)
}
\arguments{
  \item{data}{A data frame, or the path of a CSV, TSV or Excel file. Messages call a data frame
    \file{data.csv}, and count its header as line 1.}
  \item{length, returned}{The names of the columns of lengths at release and of returns, if Smolt does not
    find them. A length may be a range such as \code{"150-160"}.}
  \item{released}{The column of numbers released, if each row is a bin of fish.}
  \item{\dots}{Any other \link[=smolt_options]{option} of \command{smolt fit survival}, with underscores for its hyphens, such as
    \code{known_survival = 0.06, at_length = 165}.}
}
\value{
A data frame with rows for the intercept and the slope of the log odds:
\code{parameter}, \code{estimate}, \code{se}, and the 95\% interval from \code{lower} to \code{upper}.
}
\seealso{\link{coef.smolt_fit}, \link{predict.smolt_fit}, \code{\link{smolt_scenario}}, \link{smolt_result}}
\examples{
\donttest{
ocean <- smolt_fit_survival(smolt_example("smolts.csv"))
predict(ocean, c(150, 200))
}
}
