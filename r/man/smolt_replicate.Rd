\name{smolt_replicate}
\alias{smolt_replicate}
\title{Set Published Results beside Smolt's}
\description{Computes each result that the papers state, and says whether it agrees by a stated criterion.}
\usage{
smolt_replicate(paper = NULL, ...)
}
\arguments{
  \item{paper}{A paper's name or a part of it, such as its year; by default, all papers.}
  \item{\dots}{Any other \link[=smolt_options]{option} of \command{smolt replicate}, with underscores for its hyphens, such as
    \code{out = "replication"}.}
}
\value{
A data frame with a row for each claim: \code{paper}, \code{preset}, \code{claim}, \code{published},
\code{computed}, \code{criterion} and \code{agrees}.
}
\seealso{\link{smolt_result}, \link{smolt-package}}
\examples{
\donttest{
smolt_replicate(2006)
}
}
