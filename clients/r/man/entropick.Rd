% Written by tooling/scripts/reference.mjs from the option table. Do not edit it.
\encoding{UTF-8}
\name{entropick}
\alias{entropick}
\title{Find the best subset, and prove it}
\description{
Chooses the sites, sensors or runs that tell the most. An interrupt returns the best so far.

A table is a matrix, a data frame, an \code{sf} object or a path. \code{model} and \code{trend} take formulas,
\code{parameters} a named vector, and \code{kernel} a variogram of gstat. Positions count from one.
}
\usage{
entropick(
  covariance = NULL, ..., observations = NULL, candidates = NULL, factor = NULL,
  features = NULL, distances = NULL, region = NULL, sites = NULL, names = NULL,
  variable = NULL, sheet = NULL, delimiter = NULL, widths = NULL, decimal = NULL,
  header = NULL, skip_lines = NULL, keep = NULL, where = NULL, ignore = NULL,
  date_order = NULL, xy = NULL, lonlat = NULL, long = NULL, transpose = NULL,
  unit = NULL, transform = NULL, period = NULL, na = NULL, missing = NULL,
  shrink = NULL, test = NULL, holdout = NULL, standardize = NULL, kernel = NULL,
  range = NULL, variance = NULL, nugget = NULL, anisotropy = NULL, trend = NULL,
  spacing = NULL, fit = NULL, quality = NULL, existing = NULL, target_sites = NULL,
  model = NULL, code = NULL, parameters = NULL, family = NULL, prior = NULL,
  size = NULL, add = NULL, max_size = NULL, include = NULL, exclude = NULL,
  criterion = NULL, top = NULL, targets = NULL, constraints = NULL,
  constraint = NULL, group = NULL, blocks = NULL, replicates = NULL,
  min_distance = NULL, hard_to_change = NULL, variance_ratio = NULL, costs = NULL,
  budget = NULL, locations = NULL, max_locations = NULL, method = NULL,
  bound = NULL, search = NULL, branch = NULL, order = NULL, symmetry = NULL,
  feasibility = NULL, rounding = NULL, root_rounding = NULL, heuristics = NULL,
  propagators = NULL, purge = NULL, minimizer = NULL, start = NULL, cutoff = NULL,
  best = NULL, gap = NULL, time_limit = NULL, node_limit = NULL, threads = NULL,
  seed = NULL, plugin = NULL, certificate = NULL, checkpoint = NULL,
  checkpoint_interval = NULL, resume = NULL, redis = NULL, progress = TRUE)
}
\arguments{
\item{covariance}{A covariance matrix.}
\item{observations}{Readings: one column per site, one row per time.}
\item{candidates}{Possible runs of an experiment, one per row.}
\item{factor}{A factor such as heat=180,200,220, or heat=180..220/3 for a range in three levels; or a list of them. The candidates are all combinations.}
\item{features}{One row per candidate and a numeric column per feature. The covariance is their inner products, or a \code{kernel}.}
\item{distances}{A square table of distances, for a \code{kernel}.}
\item{region}{Polygons, as GeoJSON or a shapefile. The candidates are the cells inside them, for a \code{kernel}.}
\item{sites}{A table of sites, as CSV or GeoJSON: coordinates and other attributes, joined by name.}
\item{names}{Names for the matrix's rows.}
\item{variable}{The variable to read from a .mat, .npz or .rda file.}
\item{sheet}{The sheet of a workbook, or the file in a .zip or a folder; any path may instead end in #SHEET.}
\item{delimiter}{What separates the main input's cells, if detection fails.}
\item{widths}{The characters in each of the main input's columns, where no space parts them.}
\item{decimal}{The decimal mark, where it is ambiguous.}
\item{header}{Whether the main input's first row holds names, where that is ambiguous.}
\item{skip_lines}{Lines of the main input to leave out, such as 1..3,16.}
\item{keep}{Columns, row labels, codes or spellings to take as they stand, whatever they look like.}
\item{where}{Use only the rows of the main table that meet a condition, such as "depth > 10".}
\item{ignore}{Columns of the readings, features or candidates to skip.}
\item{date_order}{The order in a date such as 01/02/03, where it is ambiguous.}
\item{xy}{The sites' columns of planar coordinates, if detection fails.}
\item{lonlat}{The sites' columns of longitude and latitude, if detection fails.}
\item{long}{The columns of readings in long form.}
\item{transpose}{The readings have one row per site, and one column per time.}
\item{unit}{Convert the readings from the units that the table states to this one, such as mg/l.}
\item{transform}{Take natural logarithms of the readings, or of the \code{fit} column.}
\item{period}{Use each site's mean reading in each calendar period.}
\item{na}{More codes that mark a gap, such as -999.}
\item{missing}{Allow for gaps, in readings by EM and in features by the column's mean; or use complete rows only (default em).}
\item{shrink}{Shrink the covariance towards a multiple of I; auto is Ledoit-Wolf.}
\item{test}{More readings, joined by name, that judge the choice and have no part in making it.}
\item{holdout}{Withhold this share of the times, the latest, and judge the choice on them.}
\item{standardize}{Give every site unit variance, or centre and scale every feature.}
\item{kernel}{Build the covariance from coordinates, distances or features.}
\item{range}{The kernel's range, in the coordinates' unit, or in km on the globe; guess is a third of the median distance.}
\item{variance}{The kernel's variance (default 1).}
\item{nugget}{Noise variance added at every site (default 0).}
\item{anisotropy}{The range holds along the axis ANGLE degrees clockwise from north, and RATIO times it across.}
\item{trend}{The mean is unknown: constant, linear in the coordinates, or a formula such as "~ depth + soil".}
\item{spacing}{The side of the region's cells, in km for degrees. By default there are about 1,000 cells.}
\item{fit}{Estimate the kernel's range, variance and nugget from pilot values. Any that is given stays fixed.}
\item{quality}{Multiply each candidate's row and column of the covariance by its value.}
\item{existing}{More sites or runs, already in place, with the main table's columns.}
\item{target_sites}{Coordinates to learn about, which cannot be chosen.}
\item{model}{linear, interactions, quadratic, matrix, or a formula such as "~ a*b + I(a^2)" (default linear).}
\item{code}{Map numeric factors to -1…1 before the model. Outputs keep your units.}
\item{parameters}{Best guesses. The model is then arithmetic in these and the factors, such as "top*x/(half + x)".}
\item{family}{Under binomial the model is the logit of the mean, and under poisson its logarithm (default gaussian).}
\item{prior}{An information matrix to add, in the order of the model's terms.}
\item{size}{How many to choose, those included counted.}
\item{add}{How many to choose besides those included.}
\item{max_size}{The best of all sizes up to this, as when a budget decides.}
\item{include}{Forced in: names, or positions.}
\item{exclude}{Forced out: names, or positions.}
\item{criterion}{What to choose for. \code{entropick plugins} lists them. The default follows from the other options.}
\item{top}{How many eigenvalues count. For generalized.}
\item{targets}{Targets: the sites to learn about, which cannot be chosen. For remote, variance.}
\item{constraints}{Linear constraints, one per row.}
\item{constraint}{A constraint such as "sum(cost) <= 5000"; or a list of them.}
\item{group}{Candidates with the same value are chosen together. Sizes then count groups.}
\item{blocks}{A design in blocks of these sizes. Runs from \code{existing} form one more block.}
\item{replicates}{How often a run may be made, counting \code{existing} (default 1).}
\item{min_distance}{No two chosen sites are nearer than this, unless both are included.}
\item{hard_to_change}{These factors keep one level within each block. It implies a \code{variance_ratio} of 1.}
\item{variance_ratio}{The blocks are random, with this many times the variance of a run, and are not terms of the model.}
\item{costs}{Fixed costs, with the columns name, location, cost and location_cost.}
\item{budget}{The most to spend, under \code{costs}.}
\item{locations}{Open exactly this many new locations.}
\item{max_locations}{Open at most this many new locations.}
\item{method}{auto, cuts, nested, enumerate or a plugin. The next four and \code{node_limit} imply cuts (default auto).}
\item{bound}{Bound providers, each as NAME or NAME:KEY=VALUE. With several, the least bound counts (default auto).}
\item{search}{dfs, bfs, max or a plugin (default max).}
\item{branch}{The branching rule (default: the provider's choice).}
\item{order}{Branch on these candidates first, in this order.}
\item{symmetry}{auto finds symmetries in the data, and searches one image of each subset (default auto).}
\item{feasibility}{lp runs the relative-interior test at every node (default propagate).}
\item{rounding}{The rounding program at each node; auto runs it while no subset is known (default auto).}
\item{root_rounding}{The rounding program as an integer program at the root.}
\item{heuristics}{Heuristics to run (default: all), or off.}
\item{propagators}{Options of propagators, as NAME:KEY=VALUE. All propagators run in any case.}
\item{purge}{Clear the queue at each new incumbent, and track the bound (default on).}
\item{minimizer}{For the spectral providers (default lbfgsb).}
\item{start}{A known subset.}
\item{cutoff}{A score that the answer must reach, to within 1e-6.}
\item{best}{Prove the K best subsets (default 1).}
\item{gap}{Stop within this of the best score (default 0.000001).}
\item{time_limit}{Stop after this long, with the best subset so far.}
\item{node_limit}{Stop after this many nodes.}
\item{threads}{Default: one per core.}
\item{seed}{For the heuristics' restarts (default 0).}
\item{plugin}{A plugin module, by path or package name; or a list of them.}
\item{certificate}{Under entropy, also write a proof that others can check. A name that ends in .gz is gzipped.}
\item{checkpoint}{Save the search here at intervals, and when it stops.}
\item{checkpoint_interval}{How often to save (default 10).}
\item{resume}{Go on from a checkpoint of the same problem.}
\item{redis}{Share the search with workers through this Redis server.}
\item{...}{The options of a plugin.}
\item{progress}{Whether to show a long search's progress, or a function that is given each report.}
}
\value{
A list of class \code{entropick}. \code{status} is \code{"optimal"} where the choice is proven best.
\code{selected} has the names, and \code{indices} the positions in your own table.
It also has \code{objective}, \code{bound}, \code{gap}, \code{details}, \code{notes}, and the solver's whole answer as \code{data}.
}
\seealso{\code{\link{entropick_report}}}
\examples{
if (nzchar(Sys.which("node"))) {
  runs <- expand.grid(method = factor(1:3), heat = c(180, 200, 220))
  design <- entropick(candidates = runs, model = ~ method + heat, size = 4)
  as.data.frame(design)
}
}
