ill <- seq_len(60) <= 20

best <- function(column, name = "x") {
  frame <- data.frame(ill)
  frame[[name]] <- column
  suppressWarnings(find(frame, label = "ill", cuts = TRUE, negations = TRUE))$patterns[1, ]
}

test_that("a column arrives as it is typed", {
  days <- c("2020-06-01", "2020-03-01", "2020-01-01")
  cases <- list(
    "x=007" = ifelse(ill, "007", "7"),
    "x=20" = factor(ifelse(ill, 20, 10)),
    "x=NA" = ifelse(ill, "NA", "EU"),
    "x>=z" = ordered(rep(c("z", "a", "m"), c(10, 10, 40)), c("m", "z", "a")),
    "x>=2020-" = as.Date(rep(days, each = 20)),
    "x<2020-" = as.POSIXct(rep(rev(days), each = 20), tz = "Asia/Tokyo"),
    "missing" = ifelse(ill, NA, 3:4),
    "x=yes" = structure(2 - ill, labels = c(yes = 1, maybe = 2), class = "haven_labelled")
  )
  for (name in names(cases)) {
    line <- best(cases[[name]])
    expect_match(line$pattern, name, fixed = TRUE)
    expect_identical(c(line$support, line$positives), c(20L, 20L))
  }
})

test_that("a column may have any name", {
  name <- "gr\u00f6\u00dfe, \"1\""
  expect_identical(best(ill, name)$conditions[[1]][[1]]$column, name)
})

test_that("a sparse matrix stays sparse, and is joined to its labels by name", {
  skip_if_not_installed("Matrix")
  rows <- paste0("r", seq_len(20000))
  genes <- Matrix::sparseMatrix(
    c(1:30, 25:60), rep(1:2, c(30, 36)),
    dims = c(20000, 2), dimnames = list(rows, c("a", "b"))
  )
  expect_lt(file.size(lampminer:::write_frame(genes, tempfile(), named = FALSE)), 1000)
  labels <- rev(setNames(seq_along(rows) <= 30, rows))
  line <- quietly(run(genes, labels = labels, row_ids = TRUE))$patterns[1, ]
  expect_identical(line$row_ids[[1]], rows[1:30])
})
