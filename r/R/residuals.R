# The lengths that a fit expects of its own fish, and how far off they are.

fitted.smolt_fit <- function(object, ...) {
  observed_lengths(object, "fitted()")
  stats::predict(object, newdata = NULL, ...)
}

residuals.smolt_fit <- function(object, ...) observed_lengths(object, "residuals()") - stats::fitted(object, ...)

observed_lengths <- function(fit, method) {
  whole(fit)
  switch(class(fit)[1],
    smolt_fit_growth = smolt_table(fit, "residuals")$length,
    smolt_fit_rates = smolt_table(fit, "residuals")$second_length,
    smolt_fit_food = fitted_recaptures(fit)$second_length_mm,
    refuse(method, " is for fits of growth, rates and food; predict() gives what ", function_name(fit), " expects")
  )
}
