# Writes test-data/frames/: generated tables as R saves them, and each one's twin as CSV.
library(sf)
set.seed(1)
out <- function(name) file.path("test-data/frames", name)
dir.create(out(""), showWarnings = FALSE)

readings <- data.frame(day = as.Date("2023-03-24") + 0:11, Oak = round(rnorm(12, 10), 2), Pine = sample(12), Reed = round(rnorm(12), 2))
readings$Reed[4] <- NA
saveRDS(readings, out("readings.rds"))
write.csv(readings, out("readings.csv"), row.names = FALSE)

# The local day begins eleven hours before that of UTC.
hours <- data.frame(time = as.POSIXct("2023-01-01", tz = "Australia/Sydney") + 3600 * 6 * (0:23), Oak = round(rnorm(24), 2), Pine = round(rnorm(24), 2))
saveRDS(hours, out("hours.rds"), compress = "xz")
write.csv(transform(hours, time = format(time, "%Y-%m-%d %H:%M")), out("hours.csv"), row.names = FALSE)

runs <- expand.grid(method = factor(1:3), heat = c(150, 200))
covariance <- cov(readings[-4, -1])
items <- data.frame(size = 1:4, flag = c(TRUE, FALSE, TRUE, TRUE), row.names = c("Ash", "B\u00e4r", "Elm", "Fir"))
items$spectrum <- matrix(round(rnorm(8), 2), 4)
save(runs, covariance, items, file = out("several.rda"), compress = "bzip2")
write.csv(covariance, out("covariance.csv"))
write.csv(items, out("items.csv"), fileEncoding = "UTF-8")

square <- function(x, y, side) cbind(x + side * c(0, 1, 1, 0, 0), y + side * c(0, 0, 1, 1, 0))
shapes <- st_sfc(
  st_polygon(list(square(0, 0, 40), square(5, 5, 10))),
  st_multipolygon(list(list(square(100, 0, 10)), list(square(100, 50, 20)))),
  st_polygon(list(cbind(c(0, 30, 0, 0), c(100, 100, 190, 100)))),
  crs = 32632
)
saveRDS(st_sf(name = c("holed", "split", "slim"), geometry = shapes), out("plots.rds"), version = 2)
centres <- st_coordinates(st_centroid(shapes))
write.csv(data.frame(name = c("holed", "split", "slim"), x = centres[, 1], y = centres[, 2], wkt = st_as_text(shapes)), out("plots.csv"), row.names = FALSE)
