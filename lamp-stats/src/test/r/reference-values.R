# Prints the reference values that ReferenceValuesTest reads. From lamp-stats/src/test:
#   Rscript r/reference-values.R > resources/lamp/stats/internal/association/reference-values.tsv
#
# A table is "positive inside,negative inside,positive outside,negative outside", and strata are
# joined by ";". Numbers are "inside;outside", each a list of runs "from:to:times".
# Where R's own p-value underflows, the logarithm comes from its distribution functions.
set.seed(1)
z95 <- qnorm(0.975)
whole <- function(x) sprintf("%.0f", x)
either <- function(p, log_p) if (p > 1e-300) log(p) else log_p
doubled <- function(log_greater, log_less) min(0, log(2) + min(log_greater, log_less))

emit <- function(test, data, log_p, effect) {
  cat(test, data, sprintf("%.15g", c(log_p, effect)), sep = "\t")
  cat("\n")
}

# `run` calls the R test for an alternative; `upper` and `lower` are the z of each tail.
normal_tails <- function(run, upper, lower = upper) {
  greater <- pnorm(upper, lower.tail = FALSE, log.p = TRUE)
  less <- pnorm(lower, log.p = TRUE)
  c(either(run("greater"), greater), either(run("less"), less),
    either(run("two.sided"), doubled(greater, less)))
}

# The Wald interval of a saturated log-linear model is Woolf's.
odds_ratio <- function(cells) {
  if (any(cells == 0)) cells <- cells + 0.5
  inside <- c(1, 1, 0, 0)
  positive <- c(1, 0, 1, 0)
  fit <- suppressWarnings(glm(cells ~ inside * positive, family = poisson, mustart = cells))
  term <- summary(fit)$coefficients["inside:positive", ]
  exp(term[1] + c(0, -z95, z95) * term[2])
}

two_by_two <- function(cells) {
  table <- matrix(cells, 2, byrow = TRUE)
  data <- paste(whole(cells), collapse = ",")
  effect <- odds_ratio(cells)
  fisher <- function(side, from, lower) {
    either(fisher.test(table, alternative = side, conf.int = FALSE)$p.value,
           phyper(from, sum(table[, 1]), sum(table[, 2]), sum(table[1, ]), lower, log.p = TRUE))
  }
  tails <- c(fisher("greater", cells[1] - 1, FALSE), fisher("less", cells[1], TRUE))
  emit("FISHER", data, c(tails, doubled(tails[1], tails[2])), effect)
  for (yates in c(FALSE, TRUE)) {
    both <- suppressWarnings(chisq.test(table, correct = yates))
    run <- function(side) {
      if (side == "two.sided") return(both$p.value)
      suppressWarnings(prop.test(table, alternative = side, correct = yates))$p.value
    }
    z <- sign(cells[1] * cells[4] - cells[2] * cells[3]) * sqrt(unname(both$statistic))
    emit(if (yates) "CHI_SQUARE_YATES" else "CHI_SQUARE", data, normal_tails(run, z), effect)
  }
}

# One column of `strata` for each stratum.
stratified <- function(strata) {
  as_array <- function(x) aperm(array(x, c(2, 2, ncol(x))), c(2, 1, 3))
  run <- function(side) {
    mantelhaen.test(as_array(strata), alternative = side, correct = FALSE)$p.value
  }
  both <- mantelhaen.test(as_array(strata), correct = FALSE)
  z <- sign(log(unname(both$estimate))) * sqrt(unname(both$statistic))
  if (!is.finite(log(both$estimate))) {
    heaviest <- which.max((strata[1, ] * strata[4, ] + strata[2, ] * strata[3, ]) / colSums(strata))
    padded <- strata
    padded[, heaviest] <- padded[, heaviest] + 0.5
    both <- mantelhaen.test(as_array(padded), correct = FALSE)
  }
  data <- paste(apply(strata, 2, function(x) paste(whole(x), collapse = ",")), collapse = ";")
  emit("CMH", data, normal_tails(run, z), c(both$estimate, both$conf.int))
  # R's exact test convolves without scaling, so it is left out where that underflows or is slow.
  if (sum(strata) > 5000) return(invisible())
  exact <- sapply(c("greater", "less"), function(side) {
    log(mantelhaen.test(as_array(strata), alternative = side, exact = TRUE)$p.value)
  })
  emit("FISHER_IN_STRATA", data, c(exact, doubled(exact[1], exact[2])),
       c(both$estimate, both$conf.int))
}

# Base R has no interval for this effect, so Newcombe's equation is solved here.
superiority <- function(estimate, m, n) {
  gap <- function(t) {
    variance <- t * (1 - t) * (1 + ((m + n) / 2 - 1) * ((1 - t) / (2 - t) + t / (1 + t))) / (m * n)
    abs(t - estimate) - z95 * sqrt(variance)
  }
  root <- function(from, to) uniroot(gap, c(from, to), tol = 1e-15)$root
  c(estimate, if (estimate == 0) 0 else root(0, estimate - 1e-12),
    if (estimate == 1) 1 else root(estimate + 1e-12, 1))
}

ranked <- function(inside, outside) {
  expand <- function(text) {
    runs <- lapply(strsplit(strsplit(text, ",")[[1]], ":"), as.numeric)
    unlist(lapply(runs, function(run) rep(run[1]:run[2], run[3])))
  }
  x <- expand(inside)
  y <- expand(outside)
  m <- as.numeric(length(x))
  n <- as.numeric(length(y))
  run <- function(side) wilcox.test(x, y, alternative = side, exact = FALSE)$p.value
  wins <- unname(wilcox.test(x, y, exact = FALSE)$statistic)
  ties <- as.numeric(table(c(x, y)))
  sigma <- sqrt(m * n / 12 * (m + n + 1 - sum(ties^3 - ties) / ((m + n) * (m + n - 1))))
  excess <- wins - m * n / 2
  emit("MANN_WHITNEY", paste(inside, outside, sep = ";"),
       normal_tails(run, (excess - 0.5) / sigma, (excess + 0.5) / sigma),
       superiority(wins / (m * n), m, n))
  if (m + n > 200 || any(ties > 1)) return(invisible())
  exact <- sapply(c("greater", "less", "two.sided"), function(side) {
    log(wilcox.test(x, y, alternative = side, exact = TRUE)$p.value)
  })
  emit("RANK_SUM", paste(inside, outside, sep = ";"), exact, superiority(wins / (m * n), m, n))
}

cat("test\tdata\tlogGreater\tlogLess\tlogTwoSided\teffect\tlow\thigh\n")

for (cells in list(
  c(1, 0, 0, 1), c(0, 1, 1, 0), c(5, 5, 5, 5), c(3, 4, 4, 5), c(5, 0, 2, 8), c(0, 12, 9, 3),
  c(1, 0, 0, 99999), c(0, 1, 1, 99998), c(1, 0, 9, 990), c(99999, 0, 0, 1), c(30, 0, 3886, 4208),
  c(3916, 0, 0, 4208), c(0, 4208, 3916, 0), c(3796, 800, 120, 3408), c(50000, 0, 0, 50000),
  c(25100, 24900, 24900, 25100), c(150000, 50000, 147711, 233301), c(12, 99988, 1, 199999)
)) two_by_two(cells)
for (size in rep(c(4, 30, 400), 6)) two_by_two(as.numeric(sample(size, 4, replace = TRUE)))

for (cells in list(
  c(1, 0, 0, 1, 1, 0, 0, 1), c(5, 5, 5, 5, 2, 2, 3, 3), c(0, 9, 7, 2, 0, 4, 11, 3),
  c(80, 20, 8, 2, 2, 8, 20, 80), c(6, 1, 2, 9, 3, 0, 4, 0, 0, 0, 5, 5, 0, 2, 0, 7),
  c(20000, 0, 0, 30000, 9000, 0, 0, 700), c(20000, 3, 5, 30000, 1, 9000, 700, 2),
  c(1, 0, 0, 49999, 0, 1, 1, 49998), c(49998, 1, 0, 1, 29999, 1, 0, 0),
  c(rep(c(1, 0, 0, 1), 70), rep(c(0, 1, 1, 0), 9), rep(c(1, 1, 0, 0), 20)), rep(c(1, 0, 0, 1), 30)
)) stratified(matrix(cells, 4))
for (size in rep(c(4, 30, 400), 6)) {
  stratified(matrix(as.numeric(sample(size, 4 * sample(2:6, 1), replace = TRUE)), 4))
}

ranked("2:2:1", "1:1:1")
ranked("11:15:1", "1:10:1")
ranked("1:5:2", "1:5:3")
ranked("-3:-3:1", "0:0:5000")
ranked("0:0:900,1:20:1", "0:0:9000,1:10:3")
ranked("50001:100000:1", "1:50000:1")
ranked("1:60000:1", "20000:120000:1")
ranked("1:1:40000,0:0:10", "0:0:60000,1:1:7")
for (size in rep(c(3, 12, 200), 6)) {
  runs <- function() {
    from <- sample(size, 3, replace = TRUE)
    to <- from + sample(0:size, 3, replace = TRUE)
    paste(from, to, sample(3, 3, replace = TRUE), sep = ":", collapse = ",")
  }
  ranked(runs(), runs())
}

# Without ties, where R has an exact p-value. Each case is the number of rows, how many of them are
# inside, and how far those lean to the high ranks.
for (case in list(
  c(5, 2, 0), c(12, 1, 3), c(30, 11, 1), c(30, 22, -2), c(77, 38, 0), c(120, 9, 4), c(200, 3, 2),
  c(200, 100, 0), c(200, 100, 2), c(200, 100, 30), c(200, 170, -3), c(200, 45, -9)
)) {
  ranks <- order(case[3] * (1:case[1]) / case[1] + rnorm(case[1]), decreasing = TRUE)
  runs <- function(x) {
    x <- sort(x)
    paste(x[!(x - 1) %in% x], x[!(x + 1) %in% x], 1, sep = ":", collapse = ",")
  }
  ranked(runs(ranks[1:case[2]]), runs(ranks[-(1:case[2])]))
}
