\name{smolt_example}
\alias{smolt_example}
\title{Find the Example Data}
\description{The files are simulated, and describe no real river. The first line of each says how it was made.}
\usage{
smolt_example(name = NULL)
}
\arguments{
  \item{name}{A file's name.}
}
\value{
The file's path; or, with no name, the names of all.
}
\seealso{\code{vignette("walk-through", "smolt")}}
\examples{
\donttest{
head(read.csv(smolt_example("ages.csv"), comment.char = "#"))
}
}
