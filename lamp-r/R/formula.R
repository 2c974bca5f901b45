# Reads a formula as a frame and options. `Surv()` and `strata()` are taken apart, not called.

from_formula <- function(formula, data) {
  if (!is.data.frame(data) || length(formula) != 3) {
    refuse("A formula needs an outcome on its left, and a data frame as `data`.")
  }
  terms <- formula_terms(formula, data)
  frame <- as.data.frame(data)[0]
  frame[vapply(terms$all, term_name, "")] <- lapply(terms$all, eval, data, environment(formula))
  options <- lapply(terms$outcome, term_name)
  options$covariate <- if (length(terms$covariates) > 0) vapply(terms$covariates, term_name, "")
  list(frame = frame, options = options)
}

formula_terms <- function(formula, data) {
  model <- stats::terms(formula, data = data)
  if (any(attr(model, "order") > 1)) {
    refuse("LAMP searches the combinations itself. Join the terms of the formula with +.")
  }
  terms <- lapply(attr(model, "term.labels"), str2lang)
  strata <- vapply(terms, is_call_to, TRUE, "strata")
  covariates <- do.call(c, lapply(terms[strata], function(term) as.list(term)[-1]))
  outcome <- outcome_terms(formula[[2]])
  all <- unique(c(terms[!strata], covariates, unname(outcome)))
  list(outcome = outcome, covariates = covariates, all = all)
}

outcome_terms <- function(left) {
  if (!is_call_to(left, "Surv")) {
    return(list(label = left))
  }
  parts <- tryCatch(as.list(match.call(function(time, event) NULL, left)), error = function(e) NULL)
  if (length(parts) != 3) {
    refuse("LAMP takes right-censored times only, as Surv(time, event).")
  }
  list(time = parts$time, label = parts$event)
}

is_call_to <- function(term, name) {
  is.call(term) && deparse1(term[[1]]) %in% c(name, paste0("survival::", name))
}

term_name <- function(term) {
  if (is.name(term)) as.character(term) else deparse1(term)
}
