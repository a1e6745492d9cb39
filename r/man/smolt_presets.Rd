\name{smolt_presets}
\alias{smolt_presets}
\title{List the Presets}
\description{Lists the scenarios that come with Smolt.}
\usage{
smolt_presets(name = NULL)
}
\arguments{
  \item{name}{One preset; by default, all.}
}
\value{
A data frame with a row for each preset: \code{name}, \code{model}, \code{title}, \code{note}, and its keys as
\code{toml}.
}
\seealso{\link{smolt_result}, \link{smolt-package}}
\examples{
\donttest{
cat(smolt_presets("teaching-model")$toml)
}
}
