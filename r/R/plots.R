# The main figure of each result, in base graphics. The report has more.

plot.smolt_solve <- function(x, ...) {
  if (is.null(x[["from_mm"]])) return(plot.smolt_simulate(x, ...))
  rules <- x[x$age <= last_age_shown(x) %||% Inf, ]
  where <- ifelse((rules[["habitat"]] %||% "") == "lagoon", " (in the lagoon)", "")
  windows <- paste0("Age ", rules$age, ", ", in_words(rules$window), where)
  if (all(is.na(rules$from_mm))) refuse("there is nothing to plot: no fish commits at any length")
  old <- graphics::par("mai")
  on.exit(graphics::par(mai = old))
  rows <- label_rows(unique(windows), c(rules$from_mm, rules$to_mm), "Lengths at which fish commit (mm)", ...)
  heights <- rows[match(windows, unique(windows))]
  choices <- unique(rules$choice)
  graphics::rect(rules$from_mm, heights - 0.3, rules$to_mm, heights + 0.3, border = NA,
                 col = colours(length(choices))[match(rules$choice, choices)])
  graphics::legend("bottom", choices, fill = colours(length(choices)), border = NA, bty = "n", horiz = TRUE,
                   inset = 0.98, xpd = NA)
  if (nrow(rules) < nrow(x)) {
    graphics::mtext(paste("Ages over", last_age_shown(x), "are in the data frame."), 1, line = 4, adj = 1, cex = 0.8)
  }
  invisible(x)
}

plot.smolt_simulate <- function(x, ...) {
  if (!is.null(x[["share_of_spawners"]])) {
    bars(tapply(x$share_of_spawners, list(x$sex, x$age), sum), "Age at return", "Share of spawners", ...)
  } else if (!is.null(x[["stage"]])) {
    when <- ifelse(is.na(x$age), paste("sea winters", x[["sea_winters"]]), paste("age", x$age))
    dots(paste(in_words(x$stage), x$sex, when, sep = ", "), x$per_fry, "Fish for each fry", ...)
  } else {
    living <- x$to_sea + x$spawning
    exact <- x[(x[["case"]] %||% "exact") == "exact" & living > 1e-3 * max(living), ]
    if (!nrow(exact)) refuse("there is nothing to plot: no fish lives to go to sea or spawn")
    shares <- t(exact[c("to_sea", "spawning")])
    dimnames(shares) <- list(c("Go to sea", "Spawn in the stream"), exact$age)
    bars(shares, "Age", "Share of fry", ...)
  }
  invisible(x)
}

plot.smolt_compare <- function(x, ...) {
  details <- whole(x)
  key <- if (fish_vary(x)) "cohort_r0" else "r0"
  end <- function(which) vapply(x$case, function(case) as.double(details$uncertainty[[case]][[key]][[which]] %||% NA), 0)
  labels <- c(baseline = "Baseline", fixed_rules = "Changed, old rules", evolved_rules = "Changed, evolved rules")
  dots(labels[x$case], x[[key]], paste0(result_label(key), if (!is.null(details$uncertainty)) ", with 95% intervals"),
       .low = end("low"), .high = end("high"), .mark = 1, ...)
  invisible(x)
}

plot.smolt_project <- function(x, y = "spawners", ...) {
  rows <- x[x$quantity == one_of(y, unique(x$quantity), "y") & x$future != "difference", ]
  futures <- unique(rows$future)
  axes(rows$year, c(0, rows$low, rows$high), "Year", paste0(result_label(y), " (median, 95%)"),
       .legend = 2 * (length(futures) > 1), ...)
  if (is_r0(y)) graphics::abline(h = 1, lty = 2, col = "grey40")
  for (i in seq_along(futures)) {
    future <- rows[rows$future == futures[i], ]
    band(future$year, future$low, future$high, colours(i)[i])
    graphics::lines(future$year, future$median, lwd = 2, col = colours(i)[i])
  }
  line_legend(futures)
  invisible(x)
}

plot.smolt_sweep <- function(x, y = NULL, key = NULL, ...) {
  if (is.null(x[["status"]])) refuse("there is nothing to plot until the sweep's shards are merged")
  given <- seq_len(match("status", names(x)))
  keys <- setdiff(names(x)[given], c("run", "status"))
  results <- names(Filter(is.numeric, as.list(x)[-given]))
  y <- one_of(y %||% if (fish_vary(x)) "cohort_r0" else results[1], results, "y")
  key <- one_of(key %||% keys[1], keys, "key")
  if (!is.numeric(x[[key]])) {
    dots(x[[key]], x[[y]], result_label(y), .mark = as.double(is_r0(y)), ...)
    return(invisible(x))
  }
  # The runs of a grid lie on a few curves, one for each value of the other keys.
  others <- do.call(paste, c(list(character(nrow(x))), lapply(unname(as.list(x)[setdiff(keys, key)]), as_text)))
  curves <- unique(others)
  joined <- length(curves) <= 7 && length(curves) < nrow(x)
  axes(x[[key]], c(x[[y]], if (is_r0(y)) 1), key, result_label(y),
       .legend = if (joined && length(curves) > 1) length(curves) + 1 else 0, ...)
  if (is_r0(y)) graphics::abline(h = 1, lty = 2, col = "grey40")
  if (!joined) graphics::points(x[[key]], x[[y]], pch = 20, col = colours(1))
  for (i in seq_along(curves)[joined]) {
    runs <- intersect(order(x[[key]]), which(others == curves[i]))
    graphics::lines(x[[key]][runs], x[[y]][runs], type = "o", pch = 20, lwd = 2, col = colours(i)[i])
  }
  if (joined) line_legend(curves, title = listed(setdiff(keys, key)))
  invisible(x)
}

plot.smolt_sensitivity <- function(x, y = x$result[1], n = 10, ...) {
  rows <- x[x$result == one_of(y, unique(x$result), "y") & x$per == "percent", ]
  rows <- utils::head(rows[order(-abs(rows$elasticity)), ], n)
  dots(rows$key, rows$elasticity, paste("Elasticity of", result_label(y)), ...)
  invisible(x)
}

plot.smolt_calibrate <- function(x, ...) {
  scan <- smolt_table(x, "calibration")
  scan <- scan[order(scan[[1]]), ]
  axes(scan[[1]], scan[[2]], x$key, result_label(x$result), ...)
  graphics::abline(h = x$target, v = x$value, lty = 2, col = "grey40")
  graphics::lines(scan[[1]], scan[[2]], lwd = 2, col = colours(1))
  graphics::points(x$value, x$achieved, pch = 19, col = colours(2)[2])
  invisible(x)
}

plot.smolt_replicate <- function(x, ...) {
  agree <- tapply(x$agrees, x$paper, sum)
  claims <- tapply(x$agrees, x$paper, length)
  dots(sprintf("%s: %d of %d", names(agree), agree, claims), 100 * agree / claims, "Claims that agree (%)",
       .mark = c(0, 100), ...)
  invisible(x)
}

plot.smolt_temperature <- function(x, ...) {
  dates <- seq(min(x$date), max(x$date), by = "day")
  draw(graphics::plot, list(dates, x$mean_c[match(dates, x$date)], type = "l", col = colours(1), bty = "l",
                            xlab = "Date", ylab = "Daily mean (\u00b0C)"), ...)
  invisible(x)
}

plot.smolt_presets <- function(x, ...) {
  ticks(x$name, structure(outer(x$model, unique(x$model), `==`), dimnames = list(NULL, unique(x$model))), ...)
  invisible(x)
}

plot.smolt_devices <- function(x, ...) {
  ticks(paste0(x$backend, ifelse(is.na(x$name), "", paste(":", x$name))),
        cbind(Available = x$available, GPU = x$gpu, Doubles = x$doubles), ...)
  invisible(x)
}

plot.smolt_crosscheck <- function(x, ...) {
  dots(paste(x$backend, x$precision), x$difference, "Difference between backends", .mark = c(0, whole(x)$tolerance), ...)
  invisible(x)
}

plot.smolt_bench <- function(x, ...) {
  dots(x$backend, x$cells_per_second / 1e9, "Billion cells a second", ...)
  invisible(x)
}
