\name{smolt_devices}
\alias{smolt_devices}
\alias{smolt_crosscheck}
\alias{smolt_bench}
\title{List, Compare and Time the Backends}
\description{
\code{smolt_devices} lists where Smolt can do its arithmetic. \code{smolt_crosscheck} solves a scenario on each
backend, and warns if they disagree. \code{smolt_bench} times one on a fixed workload.
}
\usage{
smolt_devices(...)
smolt_crosscheck(scenario, set = list(), ...)
smolt_bench(points = NULL, ...)
}
\arguments{
  \item{scenario}{A preset's name, the path of a TOML file, or the result of \code{\link{smolt_scenario}},
    \code{\link{smolt_fit_river}} or \code{\link{smolt_calibrate}}.}
  \item{set}{A named list of scenario keys to change; see \link{smolt-package}.}
  \item{points}{Grid points on each axis; by default, 4,096.}
  \item{\dots}{Any other \link[=smolt_options]{option} of the command, such as \code{precision = "float"}, or for
    \code{smolt_crosscheck} \code{backends = c("cpu", "reference")}.}
}
\value{
A data frame. That of \code{smolt_devices} has a row for each device, and for each \code{backend} that is not
\code{available}; \code{auto} marks the backend that large work takes. That of \code{smolt_crosscheck} has a row for each backend, with its
\code{checksum} and \code{difference}. That of \code{smolt_bench} has one row, with \code{cells_per_second}.
}
\seealso{\link{smolt_result}, \link{smolt-package}}
\examples{
\donttest{
smolt_devices()
}
}
