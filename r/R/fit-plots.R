# Each fit beside its fish.

length_label <- function(details) paste0("Length", sprintf(" (%s)", details[["length_unit"]] %||% character()))

plot.smolt_fit_growth <- function(x, model = NULL, ...) {
  details <- whole(x)
  fish <- smolt_table(x, "residuals")
  groups <- if (is.null(model)) names(details[["groups"]])
  ages <- seq(min(fish$age), max(fish$age), length.out = 100)
  axes(ages, fish$length, "Age (years)", length_label(details), ...)
  graphics::points(fish$age, fish$length, pch = 20, col = grDevices::adjustcolor("grey30", 0.4))
  for (i in seq_len(max(1, length(groups)))) {
    graphics::lines(ages, schnute(ages, details, model, groups[i]), lwd = 2, col = colours(i)[i])
  }
  line_legend(groups)
  curve <- curve_names[[growth_model(details, model, groups[1])]]
  graphics::legend("bottomright", paste(capitalised(curve), "curve"), bty = "n")
  invisible(x)
}

plot.smolt_fit_outmigration <- function(x, ...) {
  shares <- share_estimates(whole(x))
  bars(matrix(shares$fish, 1, dimnames = list(NULL, sub("age_", "", shares$parameter))), "Age at outmigration", "Fish", ...)
  invisible(x)
}

plot.smolt_fit_survival <- function(x, ...) {
  curve <- smolt_table(x, "survival")
  rescaled <- (whole(x)[["scale"]] %||% 1) != 1
  axes(curve$length, c(0, curve$upper, curve$rescaled), length_label(whole(x)), "Chance of return", ...)
  band(curve$length, curve$lower, curve$upper, colours(1))
  graphics::matlines(curve$length, curve[c("fitted", if (rescaled) "rescaled")], lty = 1, lwd = 2, col = colours(2))
  if (rescaled) line_legend(c("Fitted", "Rescaled to the known survival"))
  invisible(x)
}

plot.smolt_fit_rates <- function(x, ...) {
  rates <- estimates(whole(x)$seasons)
  dots(in_words(rates$parameter), 100 * rates$estimate, "Growth in length (% a day), with 95% intervals",
       .low = 100 * rates$lower, .high = 100 * rates$upper, ...)
  invisible(x)
}

plot.smolt_fit_food <- function(x, ...) {
  fish <- smolt_table(x, "residuals")
  uses <- unique(fish$use)
  predicted <- fish$predicted_mm - fish$first_length_mm
  observed <- fish$second_length_mm - fish$first_length_mm
  axes(predicted, observed, "Predicted growth (mm)", "Observed growth (mm)", ...)
  graphics::abline(0, 1, lty = 2, col = "grey40")
  graphics::points(predicted, observed, pch = 20, col = grDevices::adjustcolor(colours(2), 0.5)[match(fish$use, uses)])
  line_legend(uses)
  invisible(x)
}

plot.smolt_fit_river <- function(x, ...) {
  plot.smolt_check(stats::predict(x), ...)
  invisible(x)
}

# A panel for each file and quantity, with all of its ages and dates together.
plot.smolt_check <- function(x, ...) {
  labels <- list(length_mm = c("Length (mm)", "Fish"), smolted_by_length_mm = c("Length (mm)", "Fish that smolted"),
                 smolt_age = c("Age on leaving", "Smolts"))
  rows <- x[x$quantity %in% names(labels), ]
  panel_of <- paste(rows$file, rows$quantity)
  panels <- split(rows, factor(panel_of, unique(panel_of)))
  old <- graphics::par(mfrow = grDevices::n2mfrow(length(panels)), mar = c(4, 4, 2, 1))
  on.exit(graphics::par(old))
  for (panel in panels) {
    label <- labels[[panel$quantity[1]]]
    ages <- panel$quantity[1] == "smolt_age"
    counts <- stats::aggregate(panel[c("observed", "expected")], panel[c("from", "to")] - ages / 2, sum)
    axes(c(counts$from, counts$to), c(0, counts$observed, counts$expected), label[1], label[2],
         xaxt = if (ages) "n" else "s", ...)
    if (ages) graphics::axis(1, panel$from)
    graphics::mtext(paste(panel$file[1], "(bars), and the model"), line = 0.3, cex = 0.8)
    graphics::rect(counts$from, 0, counts$to, counts$observed, col = "grey80", border = "white")
    graphics::lines((counts$from + counts$to) / 2, counts$expected, type = "o", pch = 20, lwd = 2, col = colours(1))
  }
  invisible(x)
}
