# Numbers, JSON and command lines, without the program.
source("shared/expect.R")
inside <- asNamespace("smolt")

# Every double comes back with the same bits.
set.seed(1)
numbers <- c(rnorm(20000) * 10^sample(-200:200, 20000, TRUE), runif(20000), 0, 0.1, 1e22, 1e23, 1 - 2^-53, 2^53, -0.001)
stopifnot(
  identical(inside$exact_numbers(sprintf("%.17g", numbers)), numbers),
  identical(inside$exact_numbers(inside$number_text(numbers)), numbers),
  identical(inside$number_text(c(0.8, 1e5, NA, 985121012345678)), c("0.8", "100000", NA, "985121012345678"))
)

json <- '{"a": [1, -2.5E-1, 3000000000, 1.0, null, true], "b\\n": {}, "c": [[], {"d": null}],
          "e": "r\u00edo \\"[x]\\", \\\\n \\u00E9\\uD83D\\uDC1F", "": ""}'
stopifnot(identical(inside$parse_json(json), structure(
  list(list(1L, -0.25, 3e9, 1, NULL, TRUE), structure(list(), names = character()), list(list(), list(d = NULL)),
       "r\u00edo \"[x]\", \\n \u00e9\U0001F41F", ""),
  names = c("a", "b\n", "c", "e", "")
)))

# What cmd.exe is given.
stopifnot(
  identical(inside$cmd_words(c("C:\\R\u00edo (2) & co\\", "--set=title=\"it\\u0027s\""), 1252),
            c("\"C:\\R\u00edo (2) & co\\\\\"", "\"--set=title=\"\"it\\u0027s\"\"\"")),
  identical(inside$toml_string("5% \u0141\\"), "\"5\\u0025 \\u0141\\u005C\""),
  identical(inside$cmd_words("\u0141", 1250), "\"\u0141\"")
)
refused(inside$cmd_words("--where=site!=\u0141\u00f3d\u017a", 1252), "code page")
refused(inside$cmd_words("%TEMP%", 1252), "holds a %")
refused(inside$cmd_words(strrep("1,", 4000), 1252), "too many")
