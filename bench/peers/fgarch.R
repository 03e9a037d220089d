# For each column of returns: the log-likelihood and the persistence of fGarch's GARCH(1,1). Arguments: file, distribution.
suppressMessages(library(fGarch))
arguments <- commandArgs(trailingOnly = TRUE)
for (column in read.csv(arguments[1])) {
  fit <- tryCatch(
    suppressWarnings(garchFit(~ garch(1, 1), data = as.numeric(na.omit(column)), cond.dist = arguments[2], trace = FALSE)),
    error = function(e) NULL
  )
  if (is.null(fit)) cat("NaN NaN\n") else cat(sprintf("%.8f %.8f\n", -fit@fit$llh, sum(coef(fit)[c("alpha1", "beta1")])))
}
