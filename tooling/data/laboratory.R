# Writes test-data/laboratory.json: B-splines and the power of t tests, as R gives them.
# Run it from the project's root: Rscript tooling/data/laboratory.R
library(splines)
listed <- function(items, between = ", ") paste0("[", paste(items, collapse = between), "]")
numbers <- function(values) listed(sprintf("%.12g", values))

x <- c(0, 0.1, 0.1, 0.4, 0.5, 0.7, 0.8, 0.9, 1.1, 1.2, 1.4, 1.5, 2.6)
calls <- c("bs(x)", "bs(x, 6)", "bs(x, df = 5)", "bs(x, df = 4, degree = 1)", "bs(x, knots = c(1.2, 0.45), degree = 2)")
splines <- sapply(calls, function(call) listed(c(paste0('"', call, '"'), numbers(t(eval(str2lang(call)))))))

tests <- expand.grid(size = c(0, 0.5, sqrt(2), 3, 9), freedom = c(1, 2, 3, 10, 61, 5000))
critical <- qt(0.975, tests$freedom)
tests$power <- 1 - pt(critical, tests$freedom, tests$size) + pt(-critical, tests$freedom, tests$size)

writeLines(
  paste0('{"made by": "', R.version.string, '",\n"x": ', numbers(x), ',\n"splines": ', listed(splines, ",\n"),
         ',\n"powers": ', listed(apply(tests, 1, numbers), ",\n"), "}"),
  "test-data/laboratory.json"
)
