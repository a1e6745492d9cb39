# Reads the JSON that Smolt prints, so that the package needs nothing but R.

# Objects and arrays become lists, null becomes NULL, and whole numbers that fit become integers.
parse_json <- function(text) {
  pattern <- "\"(?:[^\"\\\\]++|\\\\.)*+\"|[][{}]|[^][{},:\"\\s]++"
  tokens <- regmatches(text, gregexpr(pattern, text, perl = TRUE, useBytes = TRUE))[[1]]
  Encoding(tokens) <- "UTF-8"
  values <- json_values(tokens)
  at <- 0
  next_value <- function() {
    at <<- at + 1
    if (tokens[at] != "{" && tokens[at] != "[") return(values[[at]])
    is_object <- tokens[at] == "{"
    items <- list()
    keys <- character()
    while (tokens[at + 1] != "}" && tokens[at + 1] != "]") {
      if (is_object) keys[length(keys) + 1] <- next_value()
      items[length(items) + 1] <- list(next_value())
    }
    at <<- at + 1
    if (is_object) structure(items, names = keys) else items
  }
  next_value()
}

json_values <- function(tokens) {
  values <- vector("list", length(tokens))
  text <- startsWith(tokens, "\"")
  values[text] <- unescaped(substr(tokens[text], 2, nchar(tokens[text]) - 1))
  truth <- tokens %in% c("true", "false")
  values[truth] <- tokens[truth] == "true"
  number <- which(grepl("^[-0-9]", tokens))
  numbers <- exact_numbers(tokens[number])
  whole <- !grepl("[.eE]", tokens[number]) & abs(numbers) <= .Machine$integer.max
  values[number] <- numbers
  values[number[whole]] <- as.integer(numbers[whole])
  values
}

unescaped <- function(text) {
  letters <- c(b = "\b", f = "\f", n = "\n", r = "\r", t = "\t", "\"" = "\"", "\\" = "\\", "/" = "/")
  character_of <- function(escape) {
    if (!startsWith(escape, "\\u")) return(letters[[substring(escape, 2)]])
    intToUtf8(strtoi(strsplit(escape, "\\u", fixed = TRUE)[[1]][-1], 16), allow_surrogate_pairs = TRUE)
  }
  some <- grepl("\\", text, fixed = TRUE)
  found <- gregexpr("(\\\\u[[:xdigit:]]{4})+|\\\\.", text[some], perl = TRUE)
  regmatches(text[some], found) <- lapply(regmatches(text[some], found), vapply, character_of, "")
  text
}
