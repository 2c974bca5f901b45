# Turns keywords into the words of a command line.

# A value that LAMP reads from a file is written to the folder.
option_words <- function(options, folder) {
  if (length(options) > 0 && !all(nzchar(names(options) %||% ""))) {
    refuse("Every option needs its name, such as label = \"relapse\".")
  }
  options <- Filter(Negate(is.null), options)
  words <- Map(function(name, given) {
    flag <- paste0("--", gsub("_", "-", name, fixed = TRUE))
    if (name %in% c("json", "help", "version")) {
      refuse("There is no option `", name, "`.")
    } else if (is_switch(name, given)) {
      flag[isTRUE(given)]
    } else {
      paste0(flag, "=", option_values(name, given, file.path(folder, name)), recycle0 = TRUE)
    }
  }, names(options), options)
  unlist(words, use.names = FALSE)
}

is_switch <- function(name, given) {
  is.logical(given) && length(given) == 1 && !name %in% c("positive", "absent")
}

option_values <- function(name, given, file) {
  is_path <- is.character(given) && length(given) == 1 && is.null(dim(given))
  if (name %in% c("labels", "covariate_file", "groups", "extract", "output", "members")) {
    if (is_path) path.expand(given) else write_option(name, given, file)
  } else if (is.list(given) && !is.null(names(given))) {
    paste0(escaped(names(given)), "=", vapply(given, joined, ""))
  } else if (name == "arms" && !is_path) {
    joined(given)
  } else {
    as_text(given)
  }
}

# A vector with no names is matched to the rows by its order.
write_option <- function(name, given, file) {
  if (name %in% c("groups", "extract")) {
    members <- vapply(given, function(group) paste(as_text(group), collapse = "\t"), "")
    lines <- if (name == "groups") paste(names(given), "-", members, sep = "\t") else members
    writeLines(enc2utf8(lines), file, useBytes = TRUE)
    file
  } else if (is_table(given)) {
    write_frame(given, file)
  } else {
    frame <- stats::setNames(data.frame(unname(given), row.names = names(given)), name)
    write_frame(frame, file, named = !is.null(names(given)))
  }
}

as_text <- function(values) {
  if (is.logical(values)) {
    tolower(values)
  } else if (is.numeric(values)) {
    vapply(values, format, "", scientific = FALSE, digits = 15, decimal.mark = ".")
  } else {
    as.character(values)
  }
}

joined <- function(values) {
  paste(escaped(as_text(values)), collapse = ",")
}

escaped <- function(text) {
  gsub("([,=\\\\])", "\\\\\\1", text)
}
