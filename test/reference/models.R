# Writes models.json: what R NMF 0.25 gives from the start in updates.json.
# Run it in this folder, with Debian's r-cran-nmf and r-cran-jsonlite.
suppressMessages({ library(NMF); library(jsonlite) })
given <- fromJSON("updates.json")
v <- given$matrix$values
error_of <- function(fit, x = v) sqrt(sum((x - fitted(fit))^2, na.rm = TRUE) / sum(x^2, na.rm = TRUE))
fit_of <- function(method, ..., x = v) nmf(x, 3, method, seed = nmfModel(W = given$w, H = given$h), ...)
for_exactly <- function(n, method, ...) fit_of(method, ..., .stop = n, maxIter = n)

set.seed(1)
weights <- matrix(round(runif(length(v), 0.1, 3), 2), nrow(v))
missing <- seq(5, length(v), by = 9)
observed <- matrix(1, nrow(v), ncol(v))
observed[missing] <- 0
holed <- v
holed[missing] <- NA

cases <- list()
add <- function(...) cases[[length(cases) + 1]] <<- list(...)
for (n in c(1L, 40L)) {
  for (p in list(list(alpha = 0.1, beta = 0.2), list(alpha = 1, beta = 0.01))) {
    add(algorithm = "pe-nmf", iterations = n, params = p,
        frobError = error_of(for_exactly(n, "pe-nmf", alpha = p$alpha, beta = p$beta)))
  }
  add(algorithm = "ls-nmf", iterations = n, weighted = TRUE,
      frobError = error_of(for_exactly(n, "ls-nmf", weight = weights)))
  add(algorithm = "ls-nmf", iterations = n, holed = TRUE,
      frobError = error_of(for_exactly(n, "ls-nmf", weight = observed), holed))
}
# At beta = 0.1 a signature of snmf/r empties, and R starts again at random.
for (method in c("snmf/r", "snmf/l")) {
  for (beta in c(0.01, if (method == "snmf/r") 0.05 else 0.1)) {
    add(algorithm = method, params = list(beta = beta, eta = max(v)),
        frobError = error_of(fit_of(method, beta = beta)))
  }
}
for (start in c("nndsvd", "nndsvda")) {
  seed <- list("nndsvd", densify = if (start == "nndsvd") "none" else "average")
  add(algorithm = "brunet", iterations = 5L, start = start,
      frobError = error_of(nmf(v, 3, "brunet", seed = seed, .stop = 5L, maxIter = 5L)))
}
write_json(list(weights = weights, holed = holed, cases = cases), "models.json",
           auto_unbox = TRUE, digits = 10, na = "null")
