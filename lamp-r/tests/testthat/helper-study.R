# The risk is high where age and bmi both are.
study <- function(seed, rows = 600) {
  set.seed(seed)
  frame <- data.frame(
    age = sample(20:79, rows, TRUE),
    bmi = round(rnorm(rows, 29, 5), 1),
    smoker = runif(rows) < 0.4,
    site = sample(c("north", "south", "east"), rows, TRUE),
    row.names = paste0("p", seq_len(rows))
  )
  frame$relapse <- runif(rows) < ifelse(frame$age >= 50 & frame$bmi >= 30, 0.85, 0.15)
  frame
}

quietly <- function(call) suppressWarnings(call, classes = "lamp_warning")

# The command line's own output.
lamp <- function(...) {
  words <- c(lampminer:::launcher(), ...)
  processx::run(words[1], words[-1])$stdout
}

numbers <- function(json) {
  keys <- c("support", "positives", "log10P", "log10AdjustedP", "effect")
  list(json$testable, json$significant, lapply(c(json$patterns, json$leads), `[`, keys))
}
