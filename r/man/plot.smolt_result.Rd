\name{plot.smolt_result}
\alias{plot.smolt_result}
\alias{plot.smolt_bench}
\alias{plot.smolt_calibrate}
\alias{plot.smolt_check}
\alias{plot.smolt_compare}
\alias{plot.smolt_crosscheck}
\alias{plot.smolt_devices}
\alias{plot.smolt_fit_food}
\alias{plot.smolt_fit_growth}
\alias{plot.smolt_fit_outmigration}
\alias{plot.smolt_fit_rates}
\alias{plot.smolt_fit_river}
\alias{plot.smolt_fit_survival}
\alias{plot.smolt_presets}
\alias{plot.smolt_project}
\alias{plot.smolt_replicate}
\alias{plot.smolt_sensitivity}
\alias{plot.smolt_simulate}
\alias{plot.smolt_solve}
\alias{plot.smolt_sweep}
\alias{plot.smolt_temperature}
\title{Plot a Result}
\description{Draws a result's main figure in base graphics. Its \code{\link{smolt_report}} has more.}
\usage{
\method{plot}{smolt_solve}(x, ...)
\method{plot}{smolt_project}(x, y = "spawners", ...)
\method{plot}{smolt_sweep}(x, y = NULL, key = NULL, ...)
\method{plot}{smolt_sensitivity}(x, y = x$result[1], n = 10, ...)
\method{plot}{smolt_fit_growth}(x, model = NULL, ...)
}
\arguments{
  \item{x}{The result of any command. Those not shown above take \code{x} and \code{\dots} alone.}
  \item{y}{The quantity or the result to show. A sweep's default is R0.}
  \item{key}{The varied key to put on the other axis; by default, the first.}
  \item{n}{How many keys to show.}
  \item{model}{The curve to draw through all the fish; by default the best, or each group's.}
  \item{\dots}{Graphical parameters, such as \code{main}, \code{xlab} or \code{ylim}.}
}
\value{
\code{x}, invisibly.
}
\seealso{\link{smolt_result}, \link{smolt-package}}
\examples{
\donttest{
plot(smolt_solve("teaching-model"), main = "The teaching model")
}
}
