\name{smolt_options}
\alias{smolt_options}
\title{List a Command's Options}
\description{
Prints the program's own help for a command. Each option is an argument of the command's function:
\code{--length-unit=cm} is \code{length_unit = "cm"}, and \code{--check-grid} is \code{check_grid = TRUE}. One that
may be repeated takes a vector, and one that names a table also takes a data frame.
}
\usage{
smolt_options(command)
}
\arguments{
  \item{command}{A command or its function's name, such as \code{"fit growth"} or \code{"smolt_fit_growth"}.}
}
\value{
The lines, invisibly.
}
\seealso{\link{smolt-package}}
\examples{
\donttest{
smolt_options("solve")
}
}
