#' What a search found
#'
#' A list of class `lamp_result`:
#'
#' * `leads`, a data frame of the few patterns that explain the rest;
#' * `patterns`, a data frame of the listed patterns, with the keys of LAMP's JSON as columns;
#' * `holdout`, the result on the rows that the option `holdout` kept out of the search;
#' * `json`, the whole answer, and `html`, the report as one page, which a notebook shows.
#'
#' `save_result()` writes LAMP's JSON, which `load_result()` and `lamp apply` read; or the report,
#' to a file that ends in `.html`. A loaded result has no report.
#'
#' @param result A result.
#' @param path The path of a file.
#' @return `load_result()` returns a result, and `save_result()` the path, invisibly.
#' @name lamp_result
NULL

new_result <- function(text, html = NULL) {
  result <- from_json(jsonlite::parse_json(text))
  result$html <- html
  attr(result, "text") <- text
  result
}

from_json <- function(json) {
  parts <- list(
    leads = pattern_table(json, "leads"),
    patterns = pattern_table(json, "patterns"),
    holdout = if (!is.null(json[["holdout"]])) from_json(json[["holdout"]]),
    json = json
  )
  structure(parts, class = "lamp_result")
}

#' @rdname lamp_result
#' @export
save_result <- function(result, path) {
  content <- if (grepl("\\.html$", tolower(path))) result[["html"]] else attr(result, "text")
  if (is.null(content)) {
    refuse("This result does not hold that form. Save the whole search's result, as .json.")
  }
  partial <- file.path(dirname(path), paste0(".", basename(path), ".part"))
  on.exit(unlink(partial))
  bytes <- charToRaw(content)
  writeBin(bytes, partial)
  if (file.size(partial) != length(bytes) || !file.rename(partial, path)) {
    refuse("Cannot write ", path, ".")
  }
  invisible(path)
}

#' @rdname lamp_result
#' @export
load_result <- function(path) {
  if (!file.exists(path)) {
    refuse("There is no file ", path, ".")
  }
  result <- tryCatch(new_result(read_text(path)), error = function(failure) NULL)
  if (!identical(result$json[["formatVersion"]], 1L)) {
    refuse(path, " is no result of LAMP, or is one of a later version.")
  }
  result
}

stored <- function(result, folder) {
  if (!is.null(result)) save_result(result, file.path(folder, "result.json"))
}
