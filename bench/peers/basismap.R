# Prints the seconds that R NMF takes to draw the basismap of a W, given as TSV, into a PNG.
suppressMessages(library(NMF))
paths <- commandArgs(TRUE)
w <- as.matrix(read.delim(paths[1], row.names = 1))
model <- nmfModel(W = w, H = diag(ncol(w)))
png(paths[2], 900, 1500)
cat(system.time({ basismap(model); dev.off() })[["elapsed"]], "\n")
