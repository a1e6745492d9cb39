\name{smolt_result}
\alias{smolt_result}
\alias{print.smolt_result}
\alias{summary.smolt_result}
\alias{print.summary.smolt_result}
\title{Print and Summarise a Result}
\description{
Each command returns a data frame of the class \code{smolt_result}, and of a class named for its function.
\code{print} opens with the answer in words. \code{summary} adds the other findings, what they rest on, and the warnings.
}
\usage{
\method{print}{smolt_result}(x, n = 15, digits = 4, ...)
\method{summary}{smolt_result}(object, ...)
\method{print}{summary.smolt_result}(x, n = 15, digits = 4, ...)
}
\arguments{
  \item{x, object}{A result.}
  \item{n}{The most rows to show.}
  \item{digits}{Significant digits.}
  \item{\dots}{Passed to the method for data frames.}
}
\details{
\code{attr(x, "details")} holds all that the command's \code{--json} gives, as a list. Its sentences may change
from one version to the next; its keys and the columns stay.

A result needs no folder, and so outlasts \code{saveRDS}. The answer is true of the whole table only, so
\code{as.data.frame}, \code{rbind} and subsetting give plain data frames.
}
\value{
\code{summary} returns a list with \code{title}, \code{answer}, \code{findings}, \code{table}, \code{rests_on} and
\code{warnings}. With a scenario it has \code{standing}, a data frame of each \code{key}, its \code{value}, and whether
it is assumed, published, fitted, the user's or a setting. With \code{uncertain} it has \code{intervals}.
}
\seealso{\link{plot.smolt_result}, \code{\link{smolt_report}}}
\examples{
\donttest{
summary(smolt_solve("teaching-model"))
}
}
