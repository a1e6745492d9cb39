\name{coef.smolt_fit}
\alias{coef.smolt_fit}
\alias{confint.smolt_fit}
\title{A Fit's Estimates and Intervals}
\description{Gives the estimates of any fit, and their intervals at any level.}
\usage{
\method{coef}{smolt_fit}(object, ...)
\method{confint}{smolt_fit}(object, parm, level = 0.95, ...)
}
\arguments{
  \item{object}{The result of a \code{smolt_fit_} function.}
  \item{parm}{The names or the numbers of some estimates; by default, all.}
  \item{level}{The confidence level.}
  \item{\dots}{For a fit of growth, the \code{model} (by default the best, or the one asked for), or one
    \code{group}. Without a group, the curve is that of all the fish. A model is given by its key or its name, in
    any case: \code{case1} or Richards, \code{case2} or Gompertz, \code{case3} or power, \code{case4} or exponential,
    \code{von-bertalanffy} or \code{logistic}.}
}
\details{
\tabular{lll}{
  \bold{Fit} \tab \bold{Estimates} \tab \bold{Intervals} \cr
  growth \tab the curve's, with \code{l_inf}, \code{k} and \code{t0} where it has them \tab Student's t \cr
  outmigration \tab the share of the fish at each age \tab as \code{binom.test} \cr
  survival \tab \code{intercept} and \code{slope}, before any rescaling \tab Wald's \cr
  rates \tab each season's rate, and \code{daily_sd} \tab Student's t, and chi-squared \cr
  food, river \tab scenario keys \tab quantiles of the draws
}
With a \code{measurement_sd}, \code{daily_sd} has an interval only at 0.95, and other levels are refused.
}
\value{
A named vector; and a matrix with a row for each estimate.
}
\seealso{\link{predict.smolt_fit}}
\examples{
\donttest{
fit <- smolt_fit_growth(smolt_example("ages.csv"))
coef(fit)
confint(fit, c("l_inf", "k"), level = 0.9, model = "von-bertalanffy")
}
}
