library(entropick)
set.seed(1)

log_det <- function(matrix) as.numeric(determinant(matrix)$modulus)
best <- function(n, size, score) {
  subsets <- combn(n, size, simplify = FALSE)
  subsets[[which.max(vapply(subsets, score, 0))]]
}
entropy_of <- function(covariance) function(subset) log_det(covariance[subset, subset, drop = FALSE])
near <- function(a, b) isTRUE(all.equal(a, b, tolerance = 1e-8))
error_of <- function(expression) tryCatch(expression, error = identity)

# A matrix keeps its names, a number is a position, and a string is a name.
covariance <- cor(mtcars)
result <- entropick(covariance, size = 3, include = 2, exclude = "carb")
chosen <- best(10, 3, function(subset) if (2 %in% subset) entropy_of(covariance)(subset) else -Inf)
stopifnot(result$status == "optimal", result$indices == chosen, result$selected == colnames(mtcars)[chosen])
stopifnot(near(result$objective, entropy_of(covariance)(chosen)), as.data.frame(result)$position == chosen)

# No column is taken for a row index, missing values are gaps, and dates are times.
readings <- cbind(1:30, matrix(rnorm(120), 30))
stopifnot(suppressWarnings(entropick(observations = readings, size = 2))$indices == best(5, 2, entropy_of(cov(readings))))
dated <- data.frame(day = as.POSIXct("2024-01-01", tz = "UTC") + 43200 * 0:29, readings[, -1])
dated[3, 2] <- NA
daily <- aggregate(dated[-1], list(as.Date(dated$day)), mean, na.rm = TRUE)[-1]
result <- entropick(observations = dated, period = "day", size = 4)
stopifnot(near(result$objective, log_det(cov(daily))), result$indices == 2:5)

features <- matrix(rnorm(18), 6)
added <- entropick(features = features[1:5, ], existing = features[6, , drop = FALSE], add = 2)
stopifnot(added$indices == best(5, 2, function(subset) entropy_of(tcrossprod(features))(c(subset, 6))))

# A factor stays one, and a formula is expanded by model.matrix.
runs <- expand.grid(method = factor(1:3), heat = c(180, 200, 210, 220))
for (model in list(~ method + heat, "linear")) {
  stopifnot(setequal(as.data.frame(entropick(candidates = runs, model = model, size = 4))$method, 1:3))
}
formula <- yield ~ C(method, contr.sum) + poly(heat, 2)
terms <- model.matrix(formula[-2], runs)
mean_variance <- function(rows) tryCatch(mean(diag(solve(crossprod(terms[rows, ])))), error = function(e) Inf)
result <- entropick(candidates = runs, model = formula, criterion = "a-optimal", size = 6)
stopifnot(near(result$details$meanVariance, mean_variance(best(12, 6, function(rows) -mean_variance(rows)))))
stopifnot(nrow(summary(result)$run_sheet) == 6, any(grepl("Run sheet", capture.output(summary(result)))))
# The power is in coded units, as if the solver had expanded the formula.
curved <- lapply(list(~ method + heat + I(heat^2), "~ method + heat + I(heat^2)"), function(model) {
  entropick(candidates = runs, model = model, size = 12)$details$terms$power
})
stopifnot(near(curved[[1]], curved[[2]]))
added <- entropick(candidates = runs, existing = runs[c(1, 1, 2), ], model = ~ method + poly(heat, 2), add = 3)
terms <- model.matrix(~ method + poly(heat, 2), runs)
with_made <- function(rows) log_det(crossprod(terms[c(1, 1, 2, rows), ]))
stopifnot(near(added$objective, with_made(best(12, 3, with_made))))
stopifnot(nrow(as.data.frame(added)) == 6)

# Errors and warnings are R's own, and name its arguments.
error <- error_of(entropick(covariance, size = 2, time_limit = -1))
stopifnot(inherits(error, "entropick_input_error"), error$argument == "time_limit", grepl("^`time_limit` must", error$message))
stopifnot(grepl("no candidate is at position 12", error_of(entropick(covariance, size = 2, include = 12))$message))
stopifnot(grepl("`shrink = \"auto\"`", error_of(entropick(observations = readings[1:3, -1], size = 4))$message))
places <- data.frame(x = runif(8, 0, 100), y = runif(8, 0, 100), row.names = c("<b>", letters[2:8]))
warned <- tryCatch(entropick(sites = places, kernel = "gaussian", range = "guess", size = 2), entropick_warning = identity)
stopifnot(grepl("set `range`", warned$message))
page <- readLines(entropick_report(entropick(sites = places, kernel = "gaussian", range = 30, size = 8)), warn = FALSE)
stopifnot(any(grepl("&lt;b&gt;", page)), any(grepl("<svg", page)))

if (requireNamespace("sf", quietly = TRUE) && requireNamespace("gstat", quietly = TRUE)) {
  points <- sf::st_as_sf(places, coords = c("x", "y"))
  for (model in list(c("Exp", 0.5), c("Gau", 0.5), c("Sph", 0.5), c("Mat", 1.5), c("Ste", 2.5))) {
    variogram <- gstat::vgm(2, model[1], 60, nugget = 0.3, kappa = as.numeric(model[2]))
    covariance <- gstat::variogramLine(variogram, dist_vector = as.matrix(dist(places)), covariance = TRUE)
    result <- entropick(sites = points, kernel = variogram, size = 6)
    stopifnot(near(result$objective, entropy_of(covariance)(best(8, 6, entropy_of(covariance)))))
  }
  stopifnot(inherits(as.data.frame(result), "sf"), sf::st_coordinates(as.data.frame(result))[, 1] == places$x[result$indices])
  square <- sf::st_sfc(sf::st_polygon(list(cbind(c(0, 40, 40, 0, 0), c(0, 0, 40, 40, 0)))))
  result <- entropick(region = square, spacing = 10, kernel = gstat::vgm(1, "Exp", 20), size = 4)
  stopifnot(setequal(with(as.data.frame(result), paste(x, y)), c("5 5", "35 5", "5 35", "35 35")))
  stopifnot(grepl("a variogram needs", error_of(entropick(sites = points, kernel = gstat::vgm(1, "Cir", 9), size = 2))$message))
}

# An interrupt returns the best subset so far. The time limit only keeps a lost interrupt from hanging the test.
script <- "
  x <- matrix(rnorm(45000), 300)
  tell <- function(event) if (length(event$selected)) cat('found\n')
  result <- entropick::entropick(crossprod(x), size = 70, time_limit = 120, progress = tell)
  cat(result$status, length(result$indices), '\n')"
path <- tempfile()
writeLines(script, path)
other <- processx::process$new(file.path(R.home("bin"), "Rscript"), path, stdout = "|", env = c("current", R_TESTS = ""))
while (other$is_alive() && length(other$read_output_lines()) == 0) other$poll_io(200)
invisible(other$interrupt())
stopifnot(tail(other$read_all_output_lines(), 1) == "interrupted 70 ")

Sys.setenv(ENTROPICK_NODE = "no-such-node")
stopifnot(grepl("needs Node.js 20.19", error_of(entropick(covariance, size = 2))$message))
