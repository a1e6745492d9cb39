\name{predict.smolt_fit}
\alias{predict.smolt_fit}
\alias{predict.smolt_fit_growth}
\alias{predict.smolt_fit_outmigration}
\alias{predict.smolt_fit_survival}
\alias{predict.smolt_fit_rates}
\alias{predict.smolt_fit_food}
\alias{predict.smolt_fit_river}
\title{Predict from a Fit}
\description{Gives what a fit expects of its own fish, or of others.}
\usage{
\method{predict}{smolt_fit_growth}(object, newdata = NULL, model = NULL, group = NULL, ...)
\method{predict}{smolt_fit_outmigration}(object, newdata = NULL, ...)
\method{predict}{smolt_fit_survival}(object, newdata = NULL, type = "response",
  rescale = TRUE, ...)
\method{predict}{smolt_fit_rates}(object, newdata = NULL, ...)
\method{predict}{smolt_fit_food}(object, newdata = NULL, temperature_file = NULL, ...)
\method{predict}{smolt_fit_river}(object, newdata = NULL, ...)
}
\arguments{
  \item{object}{A fit.}
  \item{newdata}{The fish, as below; by default, those that were fitted.}
  \item{model}{The curve; by default the best, or the one asked for.}
  \item{group}{One group, or one for each age. Without it, the curve is that of all the fish.}
  \item{type}{\code{"response"} for a chance, or \code{"link"} for the log odds before any rescaling.}
  \item{rescale}{Whether a chance is rescaled to the \code{known_survival}, as it is in a scenario.}
  \item{temperature_file}{Other temperatures than those of the fit.}
  \item{\dots}{For a river, further arguments of \code{\link{smolt_check}}, such as \code{age}.}
}
\details{
\describe{
  \item{growth}{Length, from ages in years: a vector, or a column \code{age_years}. If the fit's ages were in years,
    a column \code{age} or the one named in the fit will do.}
  \item{outmigration}{The age at outmigration, from the same columns of annuli as in the fit.}
  \item{survival}{The chance of return, from a vector of lengths, or a column \code{length}, \code{length_mm} (or
    the fit's other unit) or the one named in the fit. If the fit read a file, or a data frame with none of these, the default is the curve
    over its range, named by length.}
  \item{rates}{The second length, from the columns \code{first_length}, \code{first_date}, and \code{second_date} or \code{days}.}
  \item{food}{The same, with \code{first_length_mm}.}
  \item{river}{Numbers of fish, from a list of \code{lengths}, \code{choices} or \code{smolts}.}
}
Lengths are in the unit of the fitted data, except for food, where they are in mm.
}
\value{
A vector with a value for each fish, which is \code{NA} if it lacks a value or, for food, a day's temperature.
For a river, a data frame of observed and expected numbers, as from \code{\link{smolt_check}}.
}
\seealso{\link{coef.smolt_fit}}
\examples{
\donttest{
fit <- smolt_fit_growth(smolt_example("ages.csv"))
predict(fit, data.frame(age = 1:5))
}
}
