# deSolve's lsoda with a C model, under the protocol that sweep.py describes. The argument is the compiled model.
library(deSolve)
dyn.load(commandArgs(TRUE)[1])
input <- file("stdin", "r")
while (length(line <- readLines(input, 1))) {
  request <- scan(text = line, quiet = TRUE)
  n <- request[1]
  grid <- expand.grid(alpha = seq(0.001, 0.01, length.out = n), beta = seq(0.002, 0.02, length.out = n))
  final <- function(beta, alpha) {
    lsoda(c(500, 1, 0), c(0, 10), "rates", c(beta, alpha), rtol = request[2], atol = request[2],
          dllname = "desolve", initfunc = "initialise")[2, 3]
  }
  seconds <- system.time(results <- mapply(final, grid$beta, grid$alpha))[["elapsed"]]
  cat(sprintf("%.17g", c(seconds, results)), "\n")
  flush(stdout())
}
