# Fits NMF with the R package RcppML or NMF on request. The protocol is in bench/src/peers/run.ts.

read_matrix <- function(folder, storage, rows, columns) {
  read <- function(name, type) {
    path <- file.path(folder, name)
    readBin(path, type, n = file.size(path) / 4, size = 4)
  }
  values <- read("values", "double")
  if (storage == "dense") {
    return(matrix(values, rows, columns, byrow = TRUE))
  }
  Matrix::sparseMatrix(
    j = read("columnIndices", "integer"), p = read("rowStarts", "integer"), x = values,
    dims = c(rows, columns), index1 = FALSE
  )
}

fitters <- list(
  RcppML = function(v, k, seed) {
    RcppML::setRcppMLthreads(1)
    model <- RcppML::nmf(v, k, seed = seed, verbose = FALSE)
    list(w = model$w, h = model$d * model$h)
  },
  NMF = function(v, k, seed) {
    model <- nmf(v, k, "brunet", seed = seed)
    list(w = basis(model), h = coef(model))
  }
)

arguments <- commandArgs(trailingOnly = TRUE)
package <- arguments[1]
folder <- arguments[2]
suppressMessages(library(Matrix))
suppressMessages(library(package, character.only = TRUE))
v <- read_matrix(folder, arguments[3], as.integer(arguments[4]), as.integer(arguments[5]))
if (package == "NMF") v <- as.matrix(v)
fit <- fitters[[package]]
invisible(fit(matrix(as.double(1:12), 4, 3), 2, 1))

requests <- file("stdin", "r")
while (length(line <- readLines(requests, 1)) == 1) {
  request <- as.integer(strsplit(line, " ")[[1]])
  start <- Sys.time()
  factors <- fit(v, request[1], request[2])
  seconds <- as.double(Sys.time() - start, units = "secs")
  path <- file.path(folder, sprintf("factors-%d-%d", request[1], request[2]))
  writeBin(c(t(factors$w), factors$h), path)
  cat(seconds, "\n")
  flush(stdout())
}
