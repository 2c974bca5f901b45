# Writes a data frame or a matrix in LAMP's format `frame`, in which each column keeps its type.

write_frame <- function(data, path, named = TRUE) {
  columns <- columns_of(data)
  names <- colnames(data) %||% paste0("V", seq_along(columns))
  if (anyDuplicated(names) > 0) {
    refuse("Two columns of the data frame are named '", names[duplicated(names)][1], "'.")
  }
  described <- Map(function(name, column) c(name = name, column$kind), enc2utf8(names), columns)
  header <- list(rows = nrow(data), columns = unname(described))
  if (named && !is.null(rownames(data))) {
    header$rowNames <- I(enc2utf8(rownames(data))) # nolint: object_name_linter.
  }
  description <- charToRaw(enc2utf8(as.character(jsonlite::toJSON(header, auto_unbox = TRUE))))
  out <- file(path, "wb")
  on.exit(close(out))
  writeBin(charToRaw("LAMPFRAME1\n"), out)
  writeBin(length(description), out, endian = "little")
  writeBin(description, out)
  for (column in columns) {
    for (values in column$arrays) {
      writeBin(values, out, endian = "little")
    }
  }
  path
}

is_table <- function(data) {
  is.data.frame(data) || is.matrix(data) || inherits(data, "Matrix")
}

columns_of <- function(data) {
  if (inherits(data, "sparseMatrix")) {
    return(sparse_columns(data))
  }
  frame <- if (is.data.frame(data)) data else as.data.frame(as.matrix(data))
  Map(typed_column, as.list(frame), names(frame), nrow(frame))
}

typed_column <- function(values, name, rows) {
  if (inherits(values, "POSIXt")) {
    values <- wall_clock_days(as.POSIXlt(values))
  }
  if (is.list(values) || length(unclass(values)) != rows) {
    refuse("The column '", name, "' holds lists or a matrix. Make it plain columns, or drop it.")
  }
  if (is.character(values)) {
    values <- factor(values, unique(values[!is.na(values)]))
  } else if (inherits(values, "haven_labelled")) {
    values <- by_value_labels(values)
  }
  if (is.factor(values)) {
    category_column(factor(values, levels(values)))
  } else if (is.logical(values)) {
    list(kind = list(type = "boolean"), arrays = list(codes(as.integer(values))))
  } else {
    type <- if (inherits(values, "Date")) "date" else "number"
    list(kind = list(type = type), arrays = list(as.double(values)))
  }
}

category_column <- function(values) {
  type <- if (is.ordered(values)) "ordered" else "category"
  list(
    kind = list(type = type, levels = I(enc2utf8(levels(values)))),
    arrays = list(codes(as.integer(values) - 1L))
  )
}

codes <- function(values) {
  values[is.na(values)] <- -1L
  values
}

# By the clock on the wall, so that a date stays the one that is shown.
wall_clock_days <- function(times) {
  as.Date(times) + (times$hour + (times$min + times$sec / 60) / 60) / 24
}

# A column of SPSS or Stata is a category if every value has a label.
by_value_labels <- function(values) {
  labels <- attr(values, "labels", exact = TRUE)
  plain <- as.vector(unclass(values))
  if (all(is.na(plain) | plain %in% labels)) factor(plain, labels, names(labels)) else plain
}

sparse_columns <- function(data) {
  data <- methods::as(methods::as(data, "generalMatrix"), "CsparseMatrix")
  lapply(seq_len(ncol(data)), function(column) {
    cells <- data@p[column] + seq_len(data@p[column + 1] - data@p[column])
    values <- if (methods::.hasSlot(data, "x")) data@x[cells] else rep(TRUE, length(cells))
    typed <- typed_column(values, "", length(cells))
    arrays <- c(list(data@i[cells]), typed$arrays)
    list(kind = c(typed$kind, sparse = length(cells)), arrays = arrays)
  })
}
