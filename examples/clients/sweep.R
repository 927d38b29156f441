# Rscript sweep.R MATRIX. It needs httr.
url <- Sys.getenv("RANKSWEEP_URL", "http://127.0.0.1:8080")
token <- Sys.getenv("RANKSWEEP_TOKEN")

api <- function(verb, path, ..., as = "parsed") {
  headers <- if (nzchar(token)) httr::add_headers(Authorization = paste("Bearer", token))
  answer <- httr::VERB(verb, paste0(url, "/v1", path), config = headers, ...)
  if (httr::http_error(answer)) stop(httr::content(answer, type = "application/json")$detail)
  httr::content(answer, as = as)
}

experiment <- api("POST", "/experiments", body = list(matrix = httr::upload_file(commandArgs(TRUE)[1])))
request <- list(kMax = 4, runs = 10, seed = 1)
sweep <- api("POST", paste0("/experiments/", experiment$id, "/sweeps"), body = request, encode = "json")
path <- paste0("/sweeps/", sweep$id)
while (sweep$status %in% c("queued", "running")) sweep <- api("GET", paste0(path, "?wait=60"))
message(api("GET", paste0(path, "/opt-k"))$reason)
table <- api("GET", paste0(path, "/ranks/opt/h-matrix?format=tsv"), as = "text")
h <- as.matrix(read.delim(text = table, row.names = 1, check.names = FALSE))
write.table(h, sep = "\t", quote = FALSE, col.names = NA)
