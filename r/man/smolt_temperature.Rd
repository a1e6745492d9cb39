\name{smolt_temperature}
\alias{smolt_temperature}
\title{Read Daily Water Temperatures}
\description{Gives the daily means that Smolt takes from a logger's export, an agency's download or a plain table.}
\usage{
smolt_temperature(data, date = NULL, temperature = NULL, ...)
}
\arguments{
  \item{data}{A data frame, or the path of a CSV, TSV or Excel file. Messages call a data frame
    \file{data.csv}, and count its header as line 1.}
  \item{date, temperature}{The names of those columns, if Smolt does not find them. \code{date} may name three: of
    years, months and days. A time counts for its date in its own zone.}
  \item{\dots}{Any other \link[=smolt_options]{option} of \command{smolt temperature}, with underscores for its hyphens, such as
    \code{unit = "F"} or \code{year = 2023}.}
}
\value{
A data frame with a row for each day: \code{date}, \code{mean_c}, the number of \code{readings}, and the
\code{source} of the mean. It serves as a scenario's \code{temperature.file}.
}
\seealso{\link{smolt_result}, \link{smolt-package}}
\examples{
\donttest{
plot(smolt_temperature(smolt_example("logger.csv")))
}
}
