library(testthat)
library(linsets)

test_check("linsets")
