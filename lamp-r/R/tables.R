# Lays out the patterns of LAMP's JSON as a data frame.

classes_of <- function(json) {
  if (is.list(json[["classes"]]) && is.null(names(json[["classes"]]))) json[["classes"]]
}

# A line for each entry under the key, and under `each_class` for each class.
pattern_table <- function(json, key) {
  lines <- lapply(json[[key]], pattern_line)
  for (part in classes_of(json)) {
    lines <- c(lines, lapply(part[[key]], function(entry) {
      replace(pattern_line(entry), "class", part["positiveClass"])
    }))
  }
  table <- data.frame(row.names = seq_along(lines))
  always <- c("pattern", "support", "log10_p", "log10_adjusted_p")
  for (name in unique(c("pattern", unlist(lapply(lines, names)), always))) {
    table[[name]] <- table_column(lapply(lines, `[[`, name))
  }
  table$p <- 10^table$log10_p
  table$adjusted_p <- 10^table$log10_adjusted_p
  rownames(table) <- NULL
  table
}

# Spreads an object such as the effect over columns. Lists stay as they are.
pattern_line <- function(entry) {
  joint <- if ("length" %in% names(entry)) " | " else " & "
  line <- list(pattern = paste(unlist(entry[["items"]]), collapse = joint))
  for (key in names(entry)) {
    value <- entry[[key]]
    if (is.list(value) && !is.null(names(value))) {
      line[paste0(snake_case(key), "_", snake_case(names(value)))] <- value
    } else {
      line[snake_case(key)] <- list(value)
    }
  }
  line
}

table_column <- function(cells) {
  nested <- function(values) any(vapply(values, is.list, TRUE))
  if (nested(cells)) {
    return(lapply(cells, function(cell) if (nested(cell)) cell else unlist(cell)))
  }
  cells[lengths(cells) == 0] <- NA
  unlist(cells) %||% logical()
}

snake_case <- function(keys) {
  tolower(gsub("([A-Z])", "_\\1", keys))
}
