# The commands that ask something of a scenario. Each is described in man/.

smolt_solve <- function(scenario, set = list(), ..., uncertain = NULL) {
  job <- new_job("solve", list(scenario = as_scenario(scenario)), set = set, uncertain = uncertain, ...)
  ran <- run(job, report = length(uncertain) > 0)
  new_result(main_table(ran$details), ran, c("r0", "emergence_value"))
}

smolt_simulate <- function(scenario, fish = NULL, set = list(), seed = NULL, ..., uncertain = NULL) {
  job <- new_job("simulate", list(scenario = as_scenario(scenario)),
                 set = set, fish = fish, seed = seed, uncertain = uncertain, ...)
  ran <- run(job, report = length(uncertain) > 0)
  new_result(main_table(ran$details), ran, c("expected_eggs", "mean_eggs", "mean_eggs_se"))
}

smolt_compare <- function(scenario, change = list(), changed = NULL, set = list(), ..., uncertain = NULL) {
  rivers <- list(scenario = as_scenario(scenario), changed = if (length(changed)) as_scenario(changed))
  job <- new_job("compare", rivers, set = set, change = change, uncertain = uncertain, ...)
  ran <- run(job, report = length(uncertain) > 0)
  cases <- lapply(c("baseline", "fixed_rules", "evolved_rules"), function(case) {
    measures <- ran$details[[case]]
    c(list(case = case, r0 = ran$details[[paste0("r0_", case)]]), measures[names(measures) != "r0"])
  })
  new_result(records(cases), ran)
}

smolt_project <- function(scenario, years = NULL, change = list(), set = list(), ..., uncertain = NULL) {
  ran <- run(new_job("project", list(scenario = as_scenario(scenario)),
                     set = set, years = years, change = change, uncertain = uncertain, ...))
  new_result(ran_table(ran, "years"), ran)
}

smolt_sweep <- function(scenario, vary, set = list(), out = NULL, ...) {
  rows <- if (is.data.frame(vary)) vary
  grid <- if (is.null(rows)) assignments(vapply(dotted(vary, "vary"), levels_text, ""))
  job <- new_job("sweep", list(scenario = as_scenario(scenario)), set = set, table = rows, vary = grid, out = out, ...)
  if (is.null(out) && any(c("slurm", "shard", "merge") %in% names(job$options))) {
    refuse("a sweep in shards needs a lasting folder; give out")
  }
  ran <- run(job)
  new_result(if ("results.csv" %in% names(ran$files)) ran_table(ran, "results") else numbers_row(ran$details), ran)
}

smolt_sensitivity <- function(scenario, set = list(), ...) {
  ran <- run(new_job("sensitivity", list(scenario = as_scenario(scenario)), set = set, ...))
  new_result(ran_table(ran, "elasticities"), ran)
}

smolt_calibrate <- function(scenario, vary, target = c(r0 = 1), set = list(), ...) {
  range <- dotted(vary, "vary")
  if (length(range) != 1 || length(range[[1]]) != 2) {
    refuse("vary must be one key and the ends of its range, as in list(emergence.egg_survival = c(0.001, 0.05))")
  }
  ran <- run(new_job("calibrate", list(scenario = as_scenario(scenario)), set = set, target = target,
                     vary = paste0(names(range), "=", paste(known_text(range[[1]], "vary"), collapse = ":")), ...))
  new_result(records(list(ran$details[c("key", "value", "result", "target", "achieved")])), ran)
}

smolt_check <- function(scenario, lengths = NULL, choices = NULL, smolts = NULL, set = list(), ...) {
  ran <- run(new_job("check", list(scenario = as_scenario(scenario)),
                     set = set, lengths = lengths, choices = choices, smolts = smolts, ...))
  new_result(check_table(ran), ran)
}

check_table <- function(ran) {
  table <- ran_table(ran, "check")
  table$file <- basename(table$file)
  table
}

smolt_replicate <- function(paper = NULL, ...) {
  ran <- run(new_job("replicate", list(paper = paper), ...))
  new_result(records(ran$details$claims), ran)
}
