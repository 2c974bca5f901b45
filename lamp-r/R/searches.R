#' Search for significant patterns
#'
#' Each function runs the LAMP command of its name, and holds the chance of even one false finding
#' at alpha.
#'
#' * `subgroups()` finds a few rules with thresholds.
#' * `find()` finds the combinations in which every item counts.
#' * `interactions()` finds effects that depend on another item, or on a treatment.
#' * `run()` finds the significant combinations of every size.
#' * `regions()` finds stretches of the genome in which holding any variant matters.
#'
#' Notices become warnings of class `lamp_warning`, and a refusal an error of class `lamp_error`.
#' Java is taken from `options(lampminer.java = )` or the variable `LAMP_JAVA`, then from
#' `JAVA_HOME`, then from the `PATH`.
#'
#' @param x A data frame, a matrix (which may be sparse) or the path of a file. Or a formula, such
#'   as `relapse ~ . - id` or `Surv(time, status) ~ . + strata(site)`, in which `strata()` names
#'   covariates.
#' @param data With a formula, the data frame.
#' @param ... LAMP's options, a plugin's included: `--max-arity 2` is `max_arity = 2`. `TRUE` turns
#'   an option on, and a vector repeats it. `labels` and `covariate_file` also take a data frame or
#'   a vector; `cut`, `order` and `groups` a named list; and `extract` a vector or list of names.
#' @return A [lamp_result].
#' @examples
#' cars <- transform(mtcars, frugal = mpg > 20, mpg = NULL)
#' subgroups(frugal ~ wt + hp, cars, max_arity = 1)$leads$pattern
#' @name searches
NULL

#' @rdname searches
#' @export
subgroups <- function(x, data = NULL, ...) search_by("subgroups", x, data, list(...))

#' @rdname searches
#' @export
find <- function(x, data = NULL, ...) search_by("find", x, data, list(...))

#' @rdname searches
#' @export
interactions <- function(x, data = NULL, ...) search_by("interactions", x, data, list(...))

#' @rdname searches
#' @export
run <- function(x, data = NULL, ...) search_by("run", x, data, list(...))

#' @rdname searches
#' @export
regions <- function(x, data = NULL, ...) search_by("regions", x, data, list(...))

search_by <- function(command, x, data, options) {
  if (inherits(data, "formula")) {
    return(search_by(command, data, x, options))
  }
  if (!inherits(x, "formula")) {
    if (!is.null(x) && !is.null(data)) {
      refuse("Name the outcome with a formula, or with label = .")
    }
    return(answer(command, x, options))
  }
  model <- from_formula(x, data)
  named <- intersect(c(options[["covariate"]], options[["treatment"]]), names(data))
  model$frame[named] <- data[named]
  result <- answer(command, model$frame, c(model$options, options))
  result$formula <- x
  result
}

# Runs a command, and passes on its notices as warnings.
answer <- function(command, data, options, earlier = NULL) {
  result <- in_private_folder(function(folder) {
    page <- file.path(folder, "report.html")
    options[["output"]] <- options[["output"]] %||% page
    text <- call_lamp(c(command, stored(earlier, folder)), data, options, folder)
    new_result(text, if (file.exists(page)) read_text(page))
  })
  parts <- c(list(result$json), classes_of(result$json))
  notify(unlist(lapply(parts, `[`, c("notices", "warnings"))))
  result
}
