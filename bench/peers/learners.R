# The packages that He et al. (2020) used. Takes a CSV file of the target and the inputs, and how many rows to fit on.
suppressPackageStartupMessages({
  library(kernlab)
  library(gbm)
  library(earth)
})

arguments <- commandArgs(trailingOnly = TRUE)
table <- as.matrix(read.csv(arguments[1], header = FALSE))
rows <- seq_len(as.integer(arguments[2]))
x <- table[rows, -1]
y <- table[rows, 1]
unseen <- table[-rows, -1]
set.seed(1)

# The least processor time of three runs, in ms.
median_time <- function(work) 1000 * median(replicate(3, sum(system.time(work())[1:2])))

learners <- list(
  svr = function() {
    predict(ksvm(x, y, C = 1, epsilon = 0.1, kpar = list(sigma = 0.3 / ncol(x)), fit = FALSE), unseen)
  },
  # gbm counts depth in splits, of which a tree three deep has seven.
  gbdt = function() {
    model <- gbm.fit(x, y, distribution = "gaussian", n.trees = 300, interaction.depth = 7, shrinkage = 0.05, verbose = FALSE)
    predict(model, as.data.frame(unseen), n.trees = 300)
  },
  mars = function() predict(earth(x, y, degree = 2, nk = 25, thresh = 1e-4), unseen)
)

figures <- c("default fit ms" = median_time(function() ksvm(x, y)))
for (name in names(learners)) {
  figures[paste(name, "ms")] <- median_time(learners[[name]])
  figures[paste(name, "rmse")] <- sqrt(mean((learners[[name]]() - table[-rows, 1])^2))
}
cat("{", paste0('"', names(figures), '": ', figures, collapse = ", "), "}\n")
