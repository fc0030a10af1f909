# Writes matrices, data frames and sf objects as the solver's typed frames, which it takes as they are.

to_json <- function(value) {
  # Seventeen digits keep every double.
  as.character(jsonlite::toJSON(value, auto_unbox = TRUE, digits = I(17), na = "null", null = "null"))
}

column_of <- function(name, values, argument, type = "number") {
  cells <- function(type, text) list(name = name, type = type, cells = I(enc2utf8(as.character(text))))
  if (is.factor(values)) return(cells("category", values))
  if (inherits(values, "Date")) return(cells("time", format(values, "%Y-%m-%d")))
  if (inherits(values, "POSIXt")) return(cells("time", format(values, "%Y-%m-%dT%H:%M:%OS3%z")))
  if (is.character(values)) return(cells("text", values))
  if (!(is.double(values) || is.integer(values) || is.logical(values)) || NCOL(values) != 1) {
    refuse("`", argument, "`, column ", name, ": it holds neither numbers, text nor times.", argument = argument)
  }
  if (any(is.infinite(values))) {
    row <- which(is.infinite(values))[1]
    refuse("`", argument, "`, row ", row, ", column ", name, ": the value is infinite.", argument = argument)
  }
  list(name = name, type = type, numbers = as.double(values))
}

need_sf <- function() {
  if (!requireNamespace("sf", quietly = TRUE)) stop("Install the package sf to use its objects.", call. = FALSE)
}

is_spatial <- function(value) inherits(value, c("sf", "sfc"))

# A polygon stands at its centre.
with_coordinates <- function(shapes) {
  need_sf()
  points <- sf::st_coordinates(suppressWarnings(sf::st_centroid(sf::st_geometry(shapes))))
  axes <- if (isTRUE(sf::st_is_longlat(shapes))) c("longitude", "latitude") else c("x", "y")
  table <- if (inherits(shapes, "sf")) sf::st_drop_geometry(shapes) else data.frame(row.names = seq_along(shapes))
  table[axes] <- list(points[, 1], points[, 2])
  structure(table, axes = axes)
}

as_table <- function(value, argument) {
  if (is_spatial(value)) return(with_coordinates(value))
  if (inherits(value, c("dist", "Matrix", "zoo"))) value <- as.matrix(value)
  if (is.list(value)) return(if (is.data.frame(value)) value else as.data.frame(value, check.names = FALSE))
  value <- as.matrix(value)
  if (is.null(colnames(value))) {
    is_places <- argument %in% c("sites", "existing", "target_sites") && ncol(value) <= 3
    is_square <- argument %in% c("covariance", "distances", "prior") && length(rownames(value)) == ncol(value)
    colnames(value) <- if (is_places) c("x", "y", "z")[seq_len(ncol(value))] else seq_len(ncol(value))
    if (is_square) colnames(value) <- rownames(value)
  }
  value
}

# Numbers that are left over from a filter name nothing, where a column has the names.
labels_of <- function(table) {
  if (!is.data.frame(table)) return(rownames(table))
  is_numbered <- is.integer(attr(table, "row.names"))
  has_names <- any(vapply(table, is.character, TRUE))
  if (.row_names_info(table) > 0 && !(is_numbered && has_names)) rownames(table)
}

# `terms` is a model's matrix, with a row for each of the table's.
write_frame <- function(value, argument, folder, terms = NULL) {
  table <- as_table(value, argument)
  if (nrow(table) == 0 || ncol(table) == 0) refuse("`", argument, "` is empty.", argument = argument)
  is_reordered <- argument %in% c("covariance", "distances", "prior") && setequal(rownames(table), colnames(table))
  if (is_reordered && !anyDuplicated(colnames(table))) table <- table[colnames(table), , drop = FALSE]
  at <- function(table, j) if (is.data.frame(table)) table[[j]] else table[, j]
  columns <- lapply(seq_len(ncol(table)), function(j) column_of(colnames(table)[j], at(table, j), argument))
  labels <- labels_of(table)
  if (!is.null(labels)) {
    is_dated <- argument %in% c("observations", "test") && all(grepl("^[0-9]{4}-[0-9]{2}-[0-9]{2}", labels))
    columns <- c(list(list(name = "", type = if (is_dated) "time" else "label", cells = I(enc2utf8(labels)))), columns)
  }
  added <- setdiff(colnames(terms), colnames(table))
  columns <- c(columns, lapply(added, function(name) column_of(name, terms[, name], argument, "term")))
  described <- lapply(columns, function(column) column[names(column) != "numbers"])
  header <- list(name = argument, rows = nrow(table), first = 1, hasIndex = !is.null(labels), columns = described)
  header$formula <- attr(terms, "formula")
  if (!is.null(attr(table, "axes"))) header$geometry <- list(axes = attr(table, "axes"))
  path <- file.path(folder, argument)
  output <- file(path, "wb")
  on.exit(close(output))
  writeBin(charToRaw(enc2utf8(paste0("entropick-frame\n", to_json(header), "\n"))), output)
  for (column in columns) if (!is.null(column$numbers)) writeBin(column$numbers, output, size = 8, endian = "little")
  path
}

as_geojson <- function(shapes) {
  need_sf()
  polygons <- sf::st_zm(sf::st_geometry(shapes))
  if (!all(sf::st_is(polygons, c("POLYGON", "MULTIPOLYGON")))) refuse("`region` must hold polygons.", argument = "region")
  attributes <- if (inherits(shapes, "sf") && ncol(shapes) > 1) sf::st_drop_geometry(shapes)
  features <- lapply(seq_along(polygons), function(i) {
    geometry <- list(type = "MultiPolygon", coordinates = unclass(sf::st_cast(polygons[[i]], "MULTIPOLYGON")))
    list(type = "Feature", geometry = geometry, properties = if (!is.null(attributes)) lapply(attributes[i, , drop = FALSE], as.vector))
  })
  collection <- list(type = "FeatureCollection", features = features)
  # GeoJSON that names no system is in degrees.
  plane <- list(type = "name", properties = list(name = "LOCAL_CS[\"Unknown plane\"]"))
  if (!isTRUE(sf::st_is_longlat(shapes))) collection$crs <- plane
  list(name = "region", text = to_json(collection))
}
