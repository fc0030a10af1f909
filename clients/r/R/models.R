# R's own ways to state a model, in the solver's terms.

# The solver's kernels are functions of h = distance / range. `stretch` turns gstat's range into that one.
kernel_of <- function(model, kappa) {
  order <- match(kappa, c(0.5, 1.5, 2.5))
  matern <- c("exponential", "matern32", "matern52")[order]
  switch(model,
    Exp = list(name = "exponential", stretch = 1),
    Gau = list(name = "gaussian", stretch = 1 / sqrt(2)),
    Sph = list(name = "spherical", stretch = 1),
    Mat = if (!is.na(order)) list(name = matern, stretch = sqrt(2 * kappa)),
    Ste = if (!is.na(order)) list(name = matern, stretch = 1 / sqrt(2))
  )
}

options_of_variogram <- function(variogram) {
  is_nugget <- variogram$model == "Nug"
  field <- variogram[!is_nugget, ]
  kernel <- if (nrow(field) == 1) kernel_of(as.character(field$model), field$kappa)
  if (is.null(kernel) || anyNA(c(variogram$psill, field$range)) || field$anis2 != 1 || field$ang2 != 0 || field$ang3 != 0) {
    refuse(
      "`kernel`: a variogram needs its sill and range, in the plane, and one of the models Exp, Gau, Sph, ",
      "or Mat or Ste with kappa 0.5, 1.5 or 2.5. It may have a nugget.",
      argument = "kernel"
    )
  }
  list(
    kernel = kernel$name,
    range = field$range * kernel$stretch,
    variance = field$psill,
    nugget = sum(variogram$psill[is_nugget]),
    anisotropy = if (field$anis1 != 1) c(field$ang1, field$anis1)
  )
}

# The same columns, with each of numbers from -1 to 1 over the `candidates`.
in_coded_units <- function(table, candidates) {
  for (name in intersect(names(table), names(Filter(is.numeric, candidates)))) {
    ends <- range(candidates[[name]], na.rm = TRUE)
    if (ends[2] > ends[1]) table[[name]] <- (2 * table[[name]] - sum(ends)) / diff(ends)
  }
  table
}

# Expands a formula with model.matrix, for the candidates and for the runs in place.
# It gives their matrices, and a formula for the solver that only lists those columns.
expand_formula <- function(formula, candidates, existing, is_coded) {
  as_frame <- function(value, argument) as.data.frame(as_table(value, argument), check.names = FALSE)
  own <- as_frame(candidates, "candidates")
  in_units <- function(table) if (is_coded) in_coded_units(table, own) else table
  predictors <- stats::delete.response(stats::terms(formula, data = own))
  frame <- stats::model.frame(predictors, in_units(own), na.action = stats::na.pass, drop.unused.levels = TRUE)
  predictors <- stats::terms(frame)
  matrices <- list(candidates = stats::model.matrix(predictors, frame))
  if (!is.null(existing)) {
    levels <- stats::.getXlevels(predictors, frame)
    made <- stats::model.frame(predictors, in_units(as_frame(existing, "existing")), na.action = stats::na.pass, xlev = levels)
    matrices$existing <- stats::model.matrix(predictors, made, contrasts.arg = attr(matrices$candidates, "contrasts"))
  }
  is_term <- attr(matrices$candidates, "assign") != 0
  labels <- gsub("`", "", colnames(matrices$candidates))[is_term]
  # A term that is a column of numbers as it stands is not sent twice. Any other needs a name of its own.
  is_same <- function(j) identical(as.double(matrices$candidates[, is_term, drop = FALSE][, j]), as.double(own[[labels[j]]]))
  is_plain <- vapply(seq_along(labels), function(j) is.numeric(own[[labels[j]]]) && is_same(j), TRUE)
  is_taken <- !is_plain & tolower(labels) %in% tolower(names(own))
  labels[is_taken] <- paste(labels[is_taken], if (is_coded) "(coded)" else "(term)")
  labels <- make.unique(labels)
  list(
    model = paste("~", paste(c(attr(predictors, "intercept"), sprintf("`%s`", labels)), collapse = " + ")),
    matrices = lapply(matrices, function(matrix) {
      structure(`colnames<-`(matrix[, is_term, drop = FALSE], labels), formula = deparse1(stats::formula(predictors)))
    })
  )
}
