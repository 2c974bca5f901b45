patients <- study(1)
cuts <- list(age = 50, bmi = 30)
rules <- quietly(subgroups(patients, label = "relapse", cut = cuts))

test_that("a frame gives the numbers of the command line", {
  bits <- with(patients, data.frame(old = +(age >= 50), heavy = +(bmi >= 30), relapse = +relapse))
  file <- tempfile(fileext = ".csv")
  for (command in c("subgroups", "find", "interactions", "run", "regions")) {
    frame <- if (command == "subgroups") patients else bits
    write.csv(frame, file, row.names = FALSE)
    result <- quietly(do.call(command, list(frame, label = "relapse", alpha = 0.01)))
    printed <- lamp(command, file, "--label=relapse", "--alpha=.01", "--json")
    expected <- jsonlite::parse_json(printed)
    expect_gt(nrow(as.data.frame(result)), 0)
    expect_identical(numbers(result$json), numbers(expected))
    expect_identical(result$patterns$support, vapply(expected$patterns, `[[`, 0L, "support"))
  }
})

test_that("no option of the command line is taken for an argument of the functions", {
  help <- unlist(lapply(c("subgroups", "interactions", "regions", "apply"), lamp, "--help"))
  flags <- regmatches(help, gregexpr("(?m)^  (-\\w, )?\\K--[a-z-]+", help, perl = TRUE))
  flags <- setdiff(unlist(flags), c("--json", "--help"))
  keywords <- as.list(setNames(rep(TRUE, length(flags)), gsub("-", "_", substring(flags, 3))))
  call <- match.call(subgroups, as.call(c(quote(subgroups), keywords)))
  expect_gt(length(flags), 50)
  expect_identical(names(call)[-1], names(keywords))
  expect_identical(sub("=true", "", lampminer:::option_words(keywords, tempdir())), flags)
})

test_that("members follow the rule, for rows with no outcome too", {
  cohort <- study(2)
  cohort$relapse[1] <- NA
  cohort$bmi[2] <- NA
  held <- quietly(members(rules, cohort))
  expect_identical(dimnames(held), list(rownames(cohort), "age>=50 & bmi>=30"))
  expect_identical(held[[1]], ifelse(is.na(cohort$bmi), NA, cohort$age >= 50 & cohort$bmi >= 30))
})

test_that("a saved result replicates in a second cohort", {
  cohort <- study(2)
  loaded <- load_result(save_result(rules, tempfile(fileext = ".json")))
  line <- quietly(apply(loaded, cohort))$patterns
  inside <- subset(cohort, age >= 50 & bmi >= 30)
  expect_identical(c(line$support, line$positives), c(nrow(inside), sum(inside$relapse)))
  expect_true(line$replicated)
  expect_identical(apply(diag(2), 1, sum), c(1, 1))
})

test_that("a formula names the outcome, the columns and the covariates", {
  by_formula <- quietly(find(relapse ~ . - smoker - site + strata(site), patients))
  by_options <- quietly(find(patients, label = "relapse", ignore = "smoker", covariate = "site"))
  expect_identical(by_formula$json$strata, 3L)
  expect_identical(numbers(by_formula$json), numbers(by_options$json))
  expect_error(find(relapse ~ age * bmi, patients), "with \\+", class = "lamp_error")
})

test_that("Surv gives the hazard ratio of coxph", {
  skip_if_not_installed("survival")
  gbsg <- survival::gbsg
  result <- quietly(find(Surv(rfstime, status == 1) ~ I(nodes >= 4), data = gbsg))
  fit <- survival::coxph(survival::Surv(rfstime, status) ~ I(nodes >= 4), gbsg)
  expect_equal(result$patterns$effect_estimate, unname(exp(coef(fit))), tolerance = 1e-6)
  expect_identical(quietly(apply(result, gbsg))$patterns$support, sum(gbsg$nodes >= 4))
})

test_that("a result prints, sums up, plots and shows in a notebook", {
  expect_output(print(rules), "1 leads.*age>=50 & bmi>=30")
  expect_output(print(summary(rules)), "rows: 600")
  pdf(NULL)
  on.exit(dev.off())
  plot(rules)
  expect_gte(10^par("usr")[2], rules$leads$effect_high)
  expect_match(lampminer:::framed_report(rules), "^<iframe [^\"]*(\"[^\"]*\"[^\"]*){4}</iframe>$")
})

test_that("refusals and notices are conditions, in R's terms", {
  expect_error(find(patients, max_arity = 0), "`max_arity` must be", class = "lamp_error")
  patients$relapse[1] <- NA
  quietly(expect_warning(run(patients, label = "relapse"), "Left out 1", class = "lamp_warning"))
  expect_identical(list.files(tempdir(), "^lampminer-"), character())
})

test_that("an interrupt ends the process", {
  skip_on_os("windows")
  set.seed(1)
  endless <- matrix(runif(300000) < 0.7, 1000)
  children <- function() system2("pgrep", c("-P", Sys.getpid(), "java"), stdout = TRUE)
  send <- function(line) {
    if (grepl("root", conditionMessage(line))) {
      expect_length(children(), 1)
      folder <- list.files(tempdir(), "^lampminer-", full.names = TRUE)
      expect_identical(format(file.mode(folder)), "700")
      signalCondition(structure(list(), class = c("interrupt", "condition")))
    }
    invokeRestart("muffleMessage")
  }
  tryCatch(
    withCallingHandlers(run(endless, label = "V1", verbose = TRUE), message = send),
    interrupt = identity
  )
  expect_length(suppressWarnings(children()), 0)
  expect_identical(list.files(tempdir(), "^lampminer-"), character())
})

test_that("a missing or old Java gets a message that says how to install one", {
  home <- tempfile()
  before <- options(lampminer.java = home)
  on.exit(options(before))
  expect_error(find(patients), "holds no Java. Install Java 17", class = "lamp_error")
  dir.create(file.path(home, "bin"), recursive = TRUE)
  file.create(file.path(home, "bin", c("java", "java.exe")))
  writeLines("JAVA_VERSION=\"11.0.2\"", file.path(home, "release"))
  expect_error(find(patients), "Java 11, which is too old", class = "lamp_error")
})
