\name{smolt-package}
\alias{smolt-package}
\alias{smolt}
\docType{package}
\title{State-Dependent Life-History Models of Steelhead, Salmon and Trout}
\description{
Predicts which young salmonids go to sea, mature in the stream or wait. Each command of the Smolt program is a
function that takes and returns data frames. \code{vignette("walk-through", "smolt")} goes from field data to a report.

\describe{
  \item{Ask of a scenario}{\code{\link{smolt_solve}}, \code{\link{smolt_simulate}}, \code{\link{smolt_compare}},
    \code{\link{smolt_project}}, \code{\link{smolt_sweep}}, \code{\link{smolt_sensitivity}}, \code{\link{smolt_calibrate}}}
  \item{Fit field data}{\code{\link{smolt_fit_growth}}, \code{\link{smolt_fit_outmigration}},
    \code{\link{smolt_fit_survival}}, \code{\link{smolt_fit_rates}}, \code{\link{smolt_fit_food}},
    \code{\link{smolt_fit_river}}, \code{\link{smolt_check}}, \code{\link{smolt_temperature}}}
  \item{Make a scenario}{\code{\link{smolt_presets}}, \code{\link{smolt_scenario}}}
  \item{Use a result}{\link{smolt_result}, \link{plot.smolt_result}, \code{\link{smolt_report}}, \code{\link{smolt_table}}}
  \item{Check Smolt}{\code{\link{smolt_replicate}}, \code{\link{smolt_devices}}, \code{\link{smolt_crosscheck}},
    \code{\link{smolt_bench}}}
}
}
\section{Finding Smolt}{
The program needs Java 17 or later, on the \env{PATH} or named by \env{JAVA_HOME}. Its launcher is the one named by
\code{options(smolt.path = )}, or else by the environment variable \env{SMOLT_PATH}, or else the one inside the
package, or else the \command{smolt} on the \env{PATH}. The licences of the libraries inside are in
\code{system.file("program", "licences", package = "smolt")}.
}
\section{Scenario keys}{
\code{set} and \code{change} take keys as \code{list(growth.multiplier = 0.8)} or as
\code{list(growth = list(multiplier = 0.8))}. Numbers keep their full precision. A \code{Date} gives
its day of the year. A vector or an unnamed list gives an array, and a matrix an array of its rows.
A data frame stands for a file, as in \code{list(temperature.file = readings)}.
}
\section{Intervals}{
\code{uncertain} takes a fit, a data frame or a file with a column of draws for each key, or a list of these and of
distributions, as in \code{list(food, ocean, ocean.eggs = "normal:5000:500")}. The sources are taken as independent.
A fit gives only its draws, so put it in the \code{\link{smolt_scenario}} too. \code{draws} says how many to take,
and \code{smolt_table(x, "intervals")} has the intervals.

Draws are fixed by the argument \code{seed}; \code{set.seed} has no effect.
}
\section{Errors and warnings}{
A failure is an error of class \code{smolt_error} with Smolt's message; if the input was at fault,
it also has the class \code{smolt_bad_input}. Smolt's warnings have the class \code{smolt_warning},
and its notes are messages.
}
