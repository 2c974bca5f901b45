#' Carry findings to other data
#'
#' `apply()` tests a result's leads, or else its patterns, on other data, with the same cuts and
#' alleles. For anything but a result it is [base::apply()]. `members()` tells which rows hold each.
#'
#' @param X,result A [lamp_result].
#' @param data A data frame, a matrix or the path of a file.
#' @param ... LAMP's options, as for [subgroups()].
#' @return `apply()` returns a result whose `patterns` are the table of replication. `members()`
#'   returns a data frame with the rows of `data` and a logical column for each pattern, which is
#'   `NA` where a column of the pattern is.
#' @export
apply <- function(X, ...) UseMethod("apply") # nolint: object_name_linter.

#' @export
apply.default <- function(X, ...) base::apply(X, ...) # nolint: object_name_linter.

#' @rdname apply
#' @export
apply.lamp_result <- function(X, data, ...) { # nolint: object_name_linter.
  answer("apply", with_terms(X, data), list(...), X)
}

#' @rdname apply
#' @export
members <- function(result, data, ...) {
  source <- if (is_table(data)) without_outcome(result$json, with_terms(result, data)) else data
  table <- in_private_folder(function(folder) {
    file <- file.path(folder, "members.csv")
    text <- call_lamp(c("apply", stored(result, folder)), source, list(..., members = file), folder)
    notify(stats::na.omit(new_result(text)$patterns[["obstacle"]]))
    utils::read.csv(
      file,
      check.names = FALSE, colClasses = "character", na.strings = NULL, encoding = "UTF-8"
    )
  })
  rows <- if (is_table(data)) match(seq_len(nrow(data)), table[[1]]) else seq_len(nrow(table))
  held <- data.frame(row.names = seq_along(rows))
  held[names(table)[-1]] <- lapply(table[-1], function(cells) as.integer(cells[rows]) == 1L)
  names <- if (is_table(data)) rownames(data) else table[[1]]
  rownames(held) <- make.unique(names %||% rownames(held))
  held
}

# Adds the columns that the result's formula computes, such as `log(dose)`, where the data allows.
with_terms <- function(result, data) {
  formula <- result[["formula"]]
  if (is.null(formula) || !is.data.frame(data)) {
    return(data)
  }
  for (term in formula_terms(formula, data)$all) {
    if (is.call(term) && any(all.vars(term) %in% names(data))) {
      data[[term_name(term)]] <- eval(term, data, environment(formula))
    }
  }
  data
}

# Leaves out the outcome, so that a row without one is judged too, and numbers the rows.
without_outcome <- function(json, data) {
  parts <- c(list(json), classes_of(json))
  roles <- unlist(lapply(parts, `[`, c("outcome", "time", "covariates")))
  roles <- c(roles, json[["treatment"]]$column)
  kept <- if (is.null(colnames(data))) data else data[, !colnames(data) %in% roles, drop = FALSE]
  if (is.data.frame(kept)) {
    kept <- as.data.frame(kept)
  }
  rownames(kept) <- seq_len(nrow(kept))
  kept
}
