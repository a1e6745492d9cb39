\name{smolt_fit_growth}
\alias{smolt_fit_growth}
\title{Fit Curves of Length at Age}
\description{Fits Schnute's four cases, von Bertalanffy and logistic curves, and ranks them by AIC.}
\usage{
smolt_fit_growth(data, age = NULL, length = NULL, ...)
}
\arguments{
  \item{data}{A data frame, or the path of a CSV, TSV or Excel file. Messages call a data frame
    \file{data.csv}, and count its header as line 1.}
  \item{age, length}{The names of those columns.}
  \item{\dots}{Any other \link[=smolt_options]{option} of \command{smolt fit growth}, with underscores for its hyphens, such as
    \code{group = "sex"} or \code{length_unit = "cm"}.}
}
\value{
A data frame with a row for each curve, best first: \code{model}, \code{rss}, \code{aic},
\code{delta_aic}, \code{weight}, the estimates and \code{n}. Comparisons of groups are in the
\code{summary}.
}
\seealso{\link{coef.smolt_fit}, \link{predict.smolt_fit}, \code{\link{smolt_scenario}}, \link{smolt_result}}
\examples{
\donttest{
fish <- data.frame(age = rep(1:8, each = 10))
fish$length_mm <- 600 * (1 - exp(-0.3 * fish$age)) + rnorm(80, sd = 20)
smolt_fit_growth(fish, age = "age", length = "length_mm")
}
}
