\name{predict.smolt_fit}
\alias{predict.smolt_fit}
\alias{predict.smolt_fit_growth}
\alias{predict.smolt_fit_outmigration}
\alias{predict.smolt_fit_survival}
\alias{predict.smolt_fit_rates}
\alias{predict.smolt_fit_food}
\alias{predict.smolt_fit_river}
\alias{fitted.smolt_fit}
\alias{residuals.smolt_fit}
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
\method{fitted}{smolt_fit}(object, ...)
\method{residuals}{smolt_fit}(object, ...)
}
\arguments{
  \item{object}{A fit.}
  \item{newdata}{The fish, in the columns and units that were fitted, or as below; by default, those that were fitted.}
  \item{model}{The curve, by its key or its name (see \link{coef.smolt_fit}); by default the best, or the one asked for.}
  \item{group}{One group, or one for each age. Without it, the curve is that of all the fish.}
  \item{type}{\code{"response"} for a chance, or \code{"link"} for the log odds before any rescaling.}
  \item{rescale}{Whether a chance is rescaled to the \code{known_survival}, as it is in a scenario.}
  \item{temperature_file}{Other temperatures than those of the fit. A table is read with the fit's options, such as
    \code{temperature_unit}; give a result of \code{\link{smolt_temperature}} to read it in another way.}
  \item{\dots}{For a river, further arguments of \code{\link{smolt_check}}, such as \code{age}.
    For \code{fitted} and \code{residuals}, those of \code{predict}, such as \code{model}.}
}
\details{
\describe{
  \item{growth}{Length, from a vector or the fitted column of ages, in the fitted data's unit: months, if they were
    months. A column \code{age_years} is in years. If the fit's ages were in years, a column \code{age} will do.}
  \item{outmigration}{The age at outmigration, from the same columns of annuli as in the fit.}
  \item{survival}{The chance of return, from a vector of lengths, or a column \code{length}, \code{length_mm} (or
    the fit's other unit) or the one fitted. If the fit read a file, the default is the curve
    over its range, named by length.}
  \item{rates}{The second length, from the columns \code{first_length}, \code{first_date}, and \code{second_date} or \code{days},
    or from those fitted in their place. A fitted column of time at large keeps its unit.}
  \item{food}{The same. From \code{first_length_mm}, or without \code{newdata}, lengths are in mm. From the fitted column
    of lengths they are in its unit, and it is refused if that is not known.}
  \item{river}{Numbers of fish, from a list of \code{lengths}, \code{choices} or \code{smolts}, read with
    the fit's \code{length_unit}, \code{column}, \code{date_order} and \code{decimal_mark}.}
}
Other lengths are in the unit of the fitted data.

\code{fitted} and \code{residuals} are for fits of growth, rates and food, and refuse the others. They have a value for each
fish or recapture that was fitted. A residual is the observed length less the fitted one, whatever the fit's \code{error}.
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
