\name{smolt_report}
\alias{smolt_report}
\alias{smolt_table}
\title{Keep a Report, or Read Its Tables}
\description{
\code{smolt_report} writes a result's \file{report.html}, which works offline, with its figures (SVG and PNG), its
tables and its scenario. \code{smolt_table} gives one of those tables.
}
\usage{
smolt_report(x, folder = tempfile("report"), overwrite = FALSE, open = interactive())
smolt_table(x, name = NULL)
}
\arguments{
  \item{x}{A result of any function that takes \code{out}.}
  \item{folder}{Where to write. The default lasts only until R is closed.}
  \item{overwrite}{Whether to replace other files of the same names.}
  \item{open}{Whether to show the report in a browser.}
  \item{name}{A table, such as \code{"intervals"}, \code{"draws"} or \code{"residuals"}.}
}
\details{
A result carries its report. The size of the figures is set when it is made, with \code{figure_width} (in mm) and \code{dpi}.

Without \code{out} or \code{uncertain}, \code{smolt_solve}, \code{smolt_simulate} and \code{smolt_compare} skip
their figures, to be quick. These two functions then run the command again, and stop if its numbers have changed.
}
\value{
\code{smolt_report} returns the report's path, invisibly. \code{smolt_table} returns a data frame; or, with no
\code{name}, the names of the tables.
}
\seealso{\link{smolt_result}, \link{smolt-package}}
\examples{
\donttest{
rules <- smolt_solve("teaching-model")
smolt_report(rules, open = FALSE)
}
}
