# Writes test-data/kriging.json, with gstat's kriging on generated sites, and the shapefiles in test-data/shapes.
# Run it from the project's root, with the packages gstat, sf and jsonlite: Rscript tooling/data/kriging.R
library(gstat)
library(sf)
set.seed(26)

n <- 24
sites <- data.frame(
  name = paste0("S", seq_len(n)), x = 500000 + round(runif(n, 0, 900)), y = 5400000 + round(runif(n, 0, 700)),
  depth = round(runif(n, 1, 9), 1), soil = rep(c("clay", "loam", "sand"), length.out = n), value = round(rnorm(n, 10, 2), 2)
)
subset <- 1:9

case <- function(options, formula, model, beta = NULL) {
  kriged <- krige(formula, ~ x + y, sites[subset, ], sites, model, beta = beta, debug.level = 0)
  list(options = options, values = kriged$var1.pred, variances = kriged$var1.var)
}
kernel <- function(name, range, ...) list(kernel = name, range = range, variance = 2, nugget = 0.3, ...)
cases <- list(
  case(kernel("exponential", 200), value ~ 1, vgm(2, "Exp", 200, 0.3), beta = 0),
  case(kernel("exponential", 200, trend = "constant"), value ~ 1, vgm(2, "Exp", 200, 0.3)),
  case(kernel("spherical", 500, trend = "linear"), value ~ I(x - 500000) + I(y - 5400000), vgm(2, "Sph", 500, 0.3)),
  case(kernel("gaussian", 150, trend = "~ sqrt(depth) + soil"), value ~ sqrt(depth) + soil, vgm(2, "Gau", 150 * sqrt(2), 0.3)),
  case(kernel("matern32", 250, trend = "constant"), value ~ 1, vgm(2, "Mat", 250 / sqrt(3), 0.3, kappa = 1.5)),
  case(kernel("matern52", 250, trend = "constant"), value ~ 1, vgm(2, "Mat", 250 / sqrt(5), 0.3, kappa = 2.5)),
  case(kernel("spherical", 600, trend = "constant", anisotropy = "30,0.4"), value ~ 1, vgm(2, "Sph", 600, 0.3, anis = c(30, 0.4)))
)
jsonlite::write_json(list(sites = sites, subset = sites$name[subset], cases = cases), "test-data/kriging.json", auto_unbox = TRUE, digits = 10)

# A field with a pond and an island in it, a second field, and three wells.
box <- function(left, bottom, right, top)
  cbind(500000 + c(left, right, right, left, left), 5400000 + c(bottom, bottom, top, top, bottom))
fields <- st_sf(soil = c("clay", "löss"), geometry = st_sfc(
  st_multipolygon(list(list(box(0, 0, 50, 50), box(10, 10, 40, 40)), list(box(20, 20, 30, 30)))),
  st_multipolygon(list(list(box(70, 0, 90, 20)))),
  crs = 32632
))
wells <- st_as_sf(
  data.frame(name = c("Süd", "Nord", "Ost"), dug = as.Date("2020-03-01") + 0:2, x = c(10, 20, 60), y = c(5, 45, 30)),
  coords = c("x", "y"), crs = 32632
)
dir.create("test-data/shapes", showWarnings = FALSE)
for (name in c("fields", "wells"))
  st_write(get(name), file.path("test-data/shapes", paste0(name, ".shp")), layer_options = "DBF_DATE_LAST_UPDATE=2020-01-01", append = FALSE, quiet = TRUE)
