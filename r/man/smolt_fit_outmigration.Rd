\name{smolt_fit_outmigration}
\alias{smolt_fit_outmigration}
\title{Read the Age at Outmigration from Annuli}
\description{Takes the annulus before the first spacing that is 50\% or more wider than the last.}
\usage{
smolt_fit_outmigration(data, annuli, radii = FALSE, ...)
}
\arguments{
  \item{data}{A data frame, or the path of a CSV, TSV or Excel file. Messages call a data frame
    \file{data.csv}, and count its header as line 1.}
  \item{annuli}{The columns of spacings, from the origin outwards; or their stem, such as \code{"inc"} for
    \code{inc1}, \code{inc2} and so on.}
  \item{radii}{Whether the annuli are distances from the origin.}
  \item{\dots}{Any other \link[=smolt_options]{option} of \command{smolt fit outmigration}, with underscores for its hyphens, such as
    \code{count = "none"}.}
}
\value{
The table of fish, with the column \code{outmigration_age}, which is \code{NA} where no spacing widens enough.
}
\seealso{\link{coef.smolt_fit}, \link{predict.smolt_fit}, \link{smolt_result}}
\examples{
\donttest{
coef(smolt_fit_outmigration(smolt_example("annuli.csv"), annuli = "inc"))
}
}
