# Numbers to text and back, with every bit kept, whatever R's locale and options are.

# R's own reader can miss the last bit. Printing is exact, so what it missed is found and added.
exact_numbers <- function(text) {
  distinct <- unique(text)
  near <- as.numeric(distinct)
  doubtful <- which(is.finite(near) & abs(near) > 1e-280 & !grepl("^-?[0-9]{1,15}$", distinct, perl = TRUE))
  wanted <- decimal(distinct[doubtful])
  got <- decimal(sprintf("%.27e", near[doubtful]))
  power <- pmax(wanted$power, got$power)
  missed <- (digits(wanted, power, 14) - digits(got, power, 14)) * 1e14 + (digits(wanted, power, 28) - digits(got, power, 28))
  near[doubtful] <- near[doubtful] + sign(near[doubtful]) * missed * 10^(power - 28)
  near[match(text, distinct)]
}

# The size of a number as 0.digits times ten to a power.
decimal <- function(text) {
  size <- nchar(text, "bytes")
  e <- regexpr("[eE]|$", text, perl = TRUE)
  point <- regexpr("[.eE]|$", text, perl = TRUE)
  exponent <- as.integer(substr(text, e + 1, size))
  digits <- gsub("^[-0.]+|\\.|[eE].*", "", text, perl = TRUE)
  list(digits = digits, power = replace(exponent, e > size, 0L) + nchar(digits, "bytes") - pmax(e - point - 1, 0))
}

# The fourteen digits that end at a place, counted from a power of ten, as a number that a double holds exactly.
digits <- function(number, power, place) {
  last <- place - (power - number$power)
  text <- substr(number$digits, last - 13, last)
  replace(as.numeric(text), !nzchar(text), 0) * 10^pmin(14, pmax(0, last - nchar(number$digits, "bytes")))
}

# Fifteen digits show 0.8 as it was typed, and seventeen give back any double.
number_text <- function(numbers) {
  distinct <- unique(numbers[!is.na(numbers)])
  text <- chartr(",", ".", sprintf("%.15g", distinct))
  long <- exact_numbers(text) != distinct | abs(distinct) < 1e-270
  text[long] <- chartr(",", ".", sprintf("%.17g", distinct[long]))
  text[match(numbers, distinct)]
}
