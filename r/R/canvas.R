# What the plots share. The colours are Okabe and Ito's, which colour-blind readers can tell apart.

colours <- function(n) rep_len(c("#0072B2", "#D55E00", "#009E73", "#E69F00", "#CC79A7", "#56B4E9", "#000000"), n)

in_words <- function(keys) gsub("_", " ", keys, fixed = TRUE)

capitalised <- function(text) paste0(toupper(substr(text, 1, 1)), substring(text, 2))

# Calls a function of graphics with these arguments, or the user's in their place.
draw <- function(what, .arguments, ...) do.call(what, utils::modifyList(.arguments, list(...)))

# Empty axes that span some values, with room above them for a legend's lines.
axes <- function(.x, .y, .xlab, .ylab, ..., .legend = 0) {
  if (!any(is.finite(.y))) refuse("there is nothing to plot: no row has a value of ", .ylab)
  ylim <- range(.y, finite = TRUE)
  ylim[2] <- ylim[2] + diff(ylim) * 0.1 * .legend
  draw(graphics::plot, list(range(.x, finite = TRUE), ylim, type = "n", xlab = .xlab,
                            ylab = capitalised(.ylab), bty = "l"), ...)
}

# Axes with a row for each label, from the top down. Returns the rows' heights.
label_rows <- function(.labels, .x, .xlab, ...) {
  inches <- max(graphics::strwidth(.labels, "inches")) + 0.3
  shrink <- min(1, 0.5 * graphics::par("fin")[1] / inches,
                graphics::par("pin")[2] / graphics::par("csi") / (length(.labels) + 1) * 1.1)
  graphics::par(mai = replace(graphics::par("mai"), 2, inches * shrink + 0.1))
  rows <- rev(seq_along(.labels))
  draw(graphics::plot, list(range(.x, finite = TRUE), c(0.5, length(rows) + 0.5),
                            type = "n", xlab = .xlab, ylab = "", yaxt = "n", bty = "n"), ...)
  graphics::axis(2, rows, .labels, las = 1, tick = FALSE, cex.axis = shrink, gap.axis = -1)
  graphics::abline(h = rows, col = "grey90")
  rows
}

# Points by label, each with its interval if it has one.
dots <- function(.labels, .values, .xlab, ..., .low = NULL, .high = NULL, .mark = 0) {
  old <- graphics::par("mai")
  on.exit(graphics::par(mai = old))
  rows <- label_rows(.labels, c(.values, .low, .high, .mark), .xlab, ...)
  graphics::abline(v = .mark, lty = 2, col = "grey40")
  if (length(.low)) graphics::segments(.low, rows, .high, rows, lwd = 2, col = colours(1))
  graphics::points(.values, rows, pch = 19, col = colours(1))
}

# A filled point for each yes in a table of labels by properties.
ticks <- function(.labels, .properties, ...) {
  old <- graphics::par("mai")
  on.exit(graphics::par(mai = old))
  rows <- label_rows(.labels, c(0.5, ncol(.properties) + 0.5), "", xaxt = "n", ...)
  graphics::axis(1, seq_len(ncol(.properties)), colnames(.properties), tick = FALSE, cex.axis = 0.8, gap.axis = -1)
  graphics::points(col(.properties), rows[row(.properties)], pch = ifelse(.properties, 19, 1), col = colours(1))
}

# Groups of bars, with a row of the matrix for each colour.
bars <- function(.heights, .xlab, .ylab, ...) {
  several <- nrow(.heights) > 1
  draw(graphics::barplot, list(.heights, beside = TRUE, col = colours(nrow(.heights)), border = NA, xlab = .xlab,
                               ylab = .ylab, ylim = c(0, max(.heights, 1e-9, na.rm = TRUE) * if (several) 1.25 else 1.05)), ...)
  if (several) {
    graphics::legend("top", in_words(rownames(.heights)), fill = colours(nrow(.heights)), border = NA, bty = "n", horiz = TRUE)
  }
}

band <- function(x, low, high, colour) {
  known <- is.finite(low + high)
  graphics::polygon(c(x[known], rev(x[known])), c(low[known], rev(high[known])),
                    col = grDevices::adjustcolor(colour, 0.2), border = NA)
}

line_legend <- function(labels, ...) {
  if (length(labels) > 1) graphics::legend("topleft", labels, col = colours(length(labels)), lwd = 2, bty = "n", ...)
}

# R0 = 1 parts a population that grows from one that shrinks.
is_r0 <- function(key) grepl("(^|_)r0(_|$)", key)

result_label <- function(key) {
  switch(key, r0 = "R0", cohort_r0 = "R0 of the cohort", r0_fixed_rules = "R0 under the old rules",
         in_words(sub("_mm$", " (mm)", key)))
}
