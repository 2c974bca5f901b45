# What LAMP says besides its result.

# The status is LAMP's: 2 for bad input, 3 for a limit, 1 for anything else.
refuse <- function(..., status = 2L) {
  stop(errorCondition(paste0(...), status = status, class = "lamp_error"))
}

notify <- function(messages) {
  for (message in unique(messages)) {
    warning(warningCondition(message, class = "lamp_warning"))
  }
}

`%||%` <- function(value, otherwise) {
  if (is.null(value)) otherwise else value
}
