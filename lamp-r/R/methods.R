#' Show a result
#'
#' `print()` lists the leads, or the patterns if there are none. `summary()` adds how they were
#' found. `as.data.frame()` gives the patterns. `plot()` draws the effects with their intervals.
#'
#' @param x,object A [lamp_result].
#' @param ... For `plot()`, graphical parameters; otherwise ignored.
#' @return `as.data.frame()` returns a data frame, and `summary()` an object to print. The others
#'   return the result, invisibly.
#' @name lamp_result-methods
NULL

headline <- function(result) {
  kind <- if (nrow(result$leads) > 0) "leads" else "patterns"
  table <- result[[kind]]
  shown <- c("class", "pattern", "support", "effect_estimate", "adjusted_p", "replicated")
  command <- result$json[["command"]] %||% "run"
  list(
    title = paste0("lampminer::", command, ": ", nrow(table), " ", kind),
    table = table,
    brief = Filter(function(column) !all(is.na(column)), table[intersect(shown, names(table))])
  )
}

#' @rdname lamp_result-methods
#' @export
print.lamp_result <- function(x, ...) {
  listed <- headline(x)
  cat(listed$title, "\n", sep = "")
  if (nrow(listed$table) > 0) {
    print(listed$brief, digits = 3, row.names = FALSE, right = FALSE)
  }
  invisible(x)
}

#' @rdname lamp_result-methods
#' @export
summary.lamp_result <- function(object, ...) {
  keys <- c(
    "rows", "items", "outcome", "positiveClass", "time", "covariates", "test", "alternative",
    "correction", "alpha", "guaranteed", "depth", "testable", "significant", "essential", "stop",
    "warnings"
  )
  facts <- Filter(length, object$json[intersect(keys, names(object$json))])
  structure(list(facts = lapply(facts, unlist), result = object), class = "summary.lamp_result")
}

#' @export
print.summary.lamp_result <- function(x, ...) {
  values <- vapply(x$facts, paste, "", collapse = ", ")
  cat(formatDL(names(values), values, style = "list"), "", sep = "\n")
  print(x$result)
  invisible(x)
}

#' @rdname lamp_result-methods
#' @export
as.data.frame.lamp_result <- function(x, ...) x$patterns

#' @rdname lamp_result-methods
#' @export
plot.lamp_result <- function(x, ...) {
  table <- headline(x)$table
  table <- utils::head(table[is.finite(table[["effect_estimate"]] %||% logical()), ], 30)
  if (nrow(table) == 0) {
    refuse("The result has no effect to draw.")
  }
  measure <- table$effect_measure[1]
  ratio <- grepl("ratio", measure)
  none <- if (ratio) 1 else if (grepl("difference", measure)) 0 else 0.5
  ends <- c(none, table$effect_estimate, table$effect_low, table$effect_high)
  room <- min(max(graphics::strwidth(table$pattern, "inches")), graphics::par("fin")[1] / 2)
  before <- graphics::par(mai = c(0.9, room + 0.3, 0.3, 0.3))
  on.exit(graphics::par(before))
  place <- rev(seq_len(nrow(table)))
  usual <- list(
    x = table$effect_estimate, y = place, log = if (ratio) "x" else "", pch = 15, yaxt = "n",
    xlim = range(ends[is.finite(ends) & (ends > 0 | !ratio)]), ylim = c(0.5, nrow(table) + 0.5),
    xlab = paste(gsub("-", " ", measure), "(95% interval)"), ylab = ""
  )
  do.call(graphics::plot.default, utils::modifyList(usual, list(...)))
  graphics::segments(table$effect_low, place, table$effect_high, place)
  graphics::abline(v = none, lty = 3)
  graphics::axis(2, place, table$pattern, las = 1, tick = FALSE)
  invisible(x)
}

# The report in a frame, which keeps its styles and script apart from the notebook's.
framed_report <- function(obj, ...) {
  if (!is.null(obj[["html"]])) {
    page <- gsub("\"", "&quot;", gsub("&", "&amp;", obj[["html"]], fixed = TRUE), fixed = TRUE)
    paste0(
      "<iframe title=\"LAMP report\" sandbox=\"allow-scripts\" srcdoc=\"", page,
      "\" style=\"width: 100%; height: 45em; border: 0\"></iframe>"
    )
  }
}

#' @rawNamespace S3method(repr::repr_html, lamp_result, framed_report)
NULL
