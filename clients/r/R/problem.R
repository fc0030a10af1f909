# From the function's arguments to the solver's problem.

# A whole number is a position, and a string is a name. TRUE and FALSE mark positions.
candidate_list <- function(value, argument) {
  if (is.logical(value) && !anyNA(value)) value <- which(value)
  if (is.factor(value)) value <- as.character(value)
  lapply(unname(as.list(value)), function(item) {
    if (is.character(item) && !is.na(item)) return(item)
    if (!is.numeric(item) || !isTRUE(item >= 1 && item %% 1 == 0)) {
      refuse("`", argument, "` takes names, or positions from 1 upwards, not ", item, ".", argument = argument)
    }
    list(inputRow = item - 1, shown = item)
  })
}

is_path <- function(value) is.character(value) && length(value) == 1 && is.null(dim(value))

value_of <- function(argument, value, folder, terms) {
  kind <- option_kinds[argument]
  if (argument == "region" && is_spatial(value)) return(as_geojson(value))
  if (kind %in% "table") return(if (is_path(value)) path.expand(value) else write_frame(value, argument, folder, terms))
  if (argument %in% c("include", "exclude", "targets")) return(candidate_list(value, argument))
  if (inherits(value, "formula")) return(deparse1(value))
  if (anyNA(value) || (is.numeric(value) && any(is.infinite(value)))) {
    refuse("`", argument, "` must be finite, and not missing.", argument = argument)
  }
  if (argument == "parameters" && !is.null(names(value))) return(I(sprintf("%s=%.17g", names(value), unlist(value))))
  if (inherits(value, "family")) return(family_of(value))
  if (kind %in% "labels") return(I(as.character(value)))
  unname(value)
}

family_of <- function(family) {
  links <- c(gaussian = "identity", binomial = "logit", poisson = "log")
  if (!identical(unname(links[family$family]), family$link)) {
    refuse("`family` must be gaussian, binomial or poisson, with its usual link.", argument = "family")
  }
  family$family
}

# Tables are written to files in `folder`.
problem_of <- function(given, folder) {
  if (identical(given[["time_limit"]], Inf)) given$time_limit <- NULL
  if (inherits(given[["kernel"]], "variogramModel")) {
    implied <- Filter(Negate(is.null), options_of_variogram(given$kernel))
    for (twice in intersect(names(given), setdiff(names(implied), "kernel"))) {
      refuse("The variogram states `", twice, "` already. Leave that argument out.", argument = twice)
    }
    given[names(implied)] <- implied
  }
  # Beside a matrix of features or runs, columns without names are no coordinates.
  if (is.matrix(given[["existing"]]) && is.null(colnames(given$existing)) && any(c("features", "candidates") %in% names(given))) {
    colnames(given$existing) <- seq_len(ncol(given$existing))
  }
  expanded <- NULL
  has_tables <- !is.null(given[["candidates"]]) && !is_path(given$candidates) && !is_path(given[["existing"]])
  if (inherits(given[["model"]], "formula") && has_tables && is.null(given[["parameters"]])) {
    expanded <- expand_formula(given$model, given$candidates, given[["existing"]], isTRUE(given[["code"]]))
    given$model <- expanded$model
    given$code <- NULL
  }
  values <- Map(function(argument, value) value_of(argument, value, folder, expanded$matrices[[argument]]), names(given), given)
  stats::setNames(values, key_of(names(given)))
}
