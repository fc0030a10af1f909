# Writes test-data/formulas.json: seeded formulas, each with the columns that R's model.matrix gives on one table.
# Run it from the project's root: Rscript tooling/data/formulas.R
invisible(Sys.setlocale("LC_COLLATE", "C"))
set.seed(23)

runs <- expand.grid(a = c("p", "q", "r"), b = c("u", "v"), c = c("k", "l", "m"), stringsAsFactors = FALSE)
runs <- runs[rep(seq_len(nrow(runs)), 2), ]
runs$x <- sample(rep(c(5, 10, 20), length.out = nrow(runs)))
runs$w <- round(runif(nrow(runs), 1, 3), 2)
runs$z <- round(runif(nrow(runs), 1, 9), 1)

atoms <- c(rep(c("a", "b", "c", "x", "w"), 4), "I(x^2)", "I(w**2 - x/4)", "log(w)", "factor(x)", "as.factor(x)",
           "poly(w, 2)", "poly(x, degree = 2, raw = TRUE)")
operators <- c(" + ", " + ", " + ", ":", ":", " * ", " * ", "/", " - ", " %in% ")
expression <- function(depth) {
  if (depth == 0 || runif(1) < 0.15) return(sample(atoms, 1))
  joined <- paste0(expression(depth - 1), sample(operators, 1), expression(depth - 1))
  sprintf(sample(c("%s", "%s", "%s", "%s", "(%s)", "(%s)", "(%s)^2", "(%s)**3"), 1), joined)
}
generated <- replicate(900, paste0(
  sample(c("~ ", "~ ", "z ~ ", "~ 0 + ", "~ -1 + "), 1), expression(sample(2:3, 1)),
  sample(c("", "", "", "", "", " - 1", " + 0", " + 1", " + -1"), 1)
))
written <- c("z ~ .", "log(z) ~ .", "z ~ .^2", "z ~ . - a", "~ . - z - 1", "z ~ a * .", "z ~ z + x", "~ a/b", "~ a/b/c",
             "~ a:x + b:x", "~ (a + b)/x", "~ x + (a - 1)", "~ a - (1)", "~ +a", "~ a - 0", "~ 1", "~ 0 + x + a:x")

# A column is known by its product with these weights, which the test computes too.
weights <- sqrt(seq_len(nrow(runs)) + 1)
quoted <- function(text) paste0('"', text, '"')
listed <- function(items, between = ", ") paste0("[", paste(items, collapse = between), "]")
cases <- unlist(lapply(unique(c(written, generated)), function(text) {
  columns <- suppressWarnings(model.matrix(as.formula(text), runs))
  if (ncol(columns) == 0 || ncol(columns) > 24) return(NULL)
  listed(c(quoted(text), listed(sprintf("%.10g", sort(crossprod(columns, weights))))))
}))
rows <- c(listed(quoted(names(runs))), apply(runs, 1, function(run) listed(quoted(trimws(run)))))
writeLines(
  paste0('{"made by": ', quoted(R.version.string), ',\n"runs": ', listed(rows, ",\n"),
         ',\n"formulas": ', listed(head(cases, 500), ",\n"), "}"),
  "test-data/formulas.json"
)
