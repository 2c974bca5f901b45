library(testthat)
library(lampminer)

test_check("lampminer")
