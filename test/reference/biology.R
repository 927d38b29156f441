# Writes biology.json: tests, corrections and overlaps as R gives them.
# Run it in this folder, with Debian's r-bioc-genomicranges and r-cran-jsonlite.
suppressMessages({ library(GenomicRanges); library(jsonlite) })
set.seed(1)

tables <- data.frame(
  overlap = c(0, 1, 3, 5, 12, 50, 120, 180, 400, 30, 2, 9000, 10300),
  drawn = c(10, 1, 4, 5, 40, 200, 150, 200, 2000, 2000, 20, 20000, 20000),
  marked = c(10, 1, 4, 5, 100, 300, 160, 1000, 1500, 1000, 18, 1e5, 1e5),
  total = c(50, 2, 8, 20000, 400, 20000, 20000, 20000, 20000, 20000, 36, 2e5, 2e5))
tables$p <- with(tables, mapply(function(x, n, m, all)
  fisher.test(matrix(c(x, n - x, m - x, all - n - m + x), 2), alternative = "greater", conf.int = FALSE)$p.value,
  overlap, drawn, marked, total))
p <- c(tables$p, 0.03, 0.03, round(runif(10), 3))

# On a coarse grid, so that many regions only touch.
regions_of <- function(n) {
  start <- 10 * sample(0:150, n, TRUE)
  data.frame(chrom = sample(c("chr1", "chr2", "chrX"), n, TRUE), start = start,
    end = start + sample(c(1, 10, 10, 11, 20, 200), n, TRUE, c(4, 4, 4, 4, 4, 1)))
}
ranges_of <- function(bed) GRanges(bed$chrom, IRanges(bed$start + 1, bed$end))
features <- regions_of(150)
set <- regions_of(60)
hits <- overlapsAny(ranges_of(features), ranges_of(set))
touching <- overlapsAny(ranges_of(features), ranges_of(set), maxgap = 0) & !hits

exposures <- pmax(0, round(rnorm(30, rep(c(2, 1, 1), 10)), 1))
levels <- rep(c("a", "b", "c"), 10)
levels[4] <- NA
numbers <- round(exposures + rnorm(30))
rank_sums <- lapply(c("a", "b", "c"), function(level) {
  own <- exposures[which(levels == level)]
  others <- exposures[which(levels != level)]
  test <- wilcox.test(own, others, exact = FALSE, correct = FALSE)
  list(level = level, effect = unname(test$statistic) / length(own) / length(others), pValue = test$p.value)
})
spearman <- cor.test(exposures, numbers, method = "spearman", exact = FALSE)
tall <- matrix(round(runif(18), 2), 6)

write_json(list(
  tables = tables, p = p, adjusted = p.adjust(p, "BH"),
  features = features, set = set, hits = as.integer(hits), touching = sum(touching),
  exposures = exposures, levels = levels, numbers = numbers, rankSums = rank_sums,
  spearman = list(effect = unname(spearman$estimate), pValue = spearman$p.value),
  tall = tall, condition = kappa(tall, exact = TRUE)
), "biology.json", digits = NA, auto_unbox = TRUE, na = "null")
