# Written by tooling/scripts/reference.mjs from the option table. Do not edit it.
import os
from collections.abc import Iterable, Mapping
from typing import Any, Literal, TypeAlias, TypedDict

from numpy.typing import ArrayLike

LEAST_NODE = (20, 19)

File: TypeAlias = str | os.PathLike[str]
Names: TypeAlias = str | float | Iterable[Any]
Table: TypeAlias = ArrayLike | File | Mapping[str, Any] | Iterable[Mapping[str, Any]]


class Options(TypedDict, total=False):
    """
    Keyword arguments
    -----------------
    covariance : A covariance matrix.
    observations : Readings: one column per site, one row per time.
    candidates : Possible runs of an experiment, one per row.
    factor : A factor such as heat=180,200,220, or heat=180..220/3 for a range in three levels; or a list of
        them. The candidates are all combinations.
    features : One row per candidate and a numeric column per feature. The covariance is their inner products,
        or a `kernel`.
    distances : A square table of distances, for a `kernel`.
    region : Polygons, as GeoJSON or a shapefile. The candidates are the cells inside them, for a `kernel`.
    sites : A table of sites, as CSV or GeoJSON: coordinates and other attributes, joined by name.
    names : Names for the matrix's rows.
    variable : The variable to read from a .mat, .npz or .rda file.
    sheet : The sheet of a workbook, or the file in a .zip or a folder; any path may instead end in #SHEET.
    delimiter : What separates the main input's cells, if detection fails.
    widths : The characters in each of the main input's columns, where no space parts them.
    decimal : The decimal mark, where it is ambiguous.
    header : Whether the main input's first row holds names, where that is ambiguous.
    skip_lines : Lines of the main input to leave out, such as 1..3,16.
    keep : Columns, row labels, codes or spellings to take as they stand, whatever they look like.
    where : Use only the rows of the main table that meet a condition, such as "depth > 10".
    ignore : Columns of the readings, features or candidates to skip.
    date_order : The order in a date such as 01/02/03, where it is ambiguous.
    xy : The sites' columns of planar coordinates, if detection fails.
    lonlat : The sites' columns of longitude and latitude, if detection fails.
    long : The columns of readings in long form.
    transpose : The readings have one row per site, and one column per time.
    unit : Convert the readings from the units that the table states to this one, such as mg/l.
    transform : Take natural logarithms of the readings, or of the `fit` column.
    period : Use each site's mean reading in each calendar period.
    na : More codes that mark a gap, such as -999.
    missing : Allow for gaps, in readings by EM and in features by the column's mean; or use complete rows
        only (default em).
    shrink : Shrink the covariance towards a multiple of I; auto is Ledoit–Wolf.
    test : More readings, joined by name, that judge the choice and have no part in making it.
    holdout : Withhold this share of the times, the latest, and judge the choice on them.
    standardize : Give every site unit variance, or centre and scale every feature.
    kernel : Build the covariance from coordinates, distances or features.
    range : The kernel's range, in the coordinates' unit, or in km on the globe; guess is a third of the
        median distance.
    variance : The kernel's variance (default 1).
    nugget : Noise variance added at every site (default 0).
    anisotropy : The range holds along the axis ANGLE degrees clockwise from north, and RATIO times it across.
    trend : The mean is unknown: constant, linear in the coordinates, or a formula such as "~ depth + soil".
    spacing : The side of the region's cells, in km for degrees. By default there are about 1,000 cells.
    fit : Estimate the kernel's range, variance and nugget from pilot values. Any that is given stays fixed.
    quality : Multiply each candidate's row and column of the covariance by its value.
    existing : More sites or runs, already in place, with the main table's columns.
    target_sites : Coordinates to learn about, which cannot be chosen.
    model : linear, interactions, quadratic, matrix, or a formula such as "~ a*b + I(a^2)" (default linear).
    code : Map numeric factors to −1…1 before the model. Outputs keep your units.
    parameters : Best guesses. The model is then arithmetic in these and the factors, such as "top*x/(half +
        x)".
    family : Under binomial the model is the logit of the mean, and under poisson its logarithm (default
        gaussian).
    prior : An information matrix to add, in the order of the model's terms.
    size : How many to choose, those included counted.
    add : How many to choose besides those included.
    max_size : The best of all sizes up to this, as when a budget decides.
    include : Forced in: names, or positions.
    exclude : Forced out: names, or positions.
    criterion : What to choose for. `entropick plugins` lists them. The default follows from the other
        options.
    top : How many eigenvalues count. For generalized.
    targets : Targets: the sites to learn about, which cannot be chosen. For remote, variance.
    constraints : Linear constraints, one per row.
    constraint : A constraint such as "sum(cost) <= 5000"; or a list of them.
    group : Candidates with the same value are chosen together. Sizes then count groups.
    blocks : A design in blocks of these sizes. Runs from `existing` form one more block.
    replicates : How often a run may be made, counting `existing` (default 1).
    min_distance : No two chosen sites are nearer than this, unless both are included.
    hard_to_change : These factors keep one level within each block. It implies a `variance_ratio` of 1.
    variance_ratio : The blocks are random, with this many times the variance of a run, and are not terms of
        the model.
    costs : Fixed costs, with the columns name, location, cost and location_cost.
    budget : The most to spend, under `costs`.
    locations : Open exactly this many new locations.
    max_locations : Open at most this many new locations.
    method : auto, cuts, nested, enumerate or a plugin. The next four and `node_limit` imply cuts (default
        auto).
    bound : Bound providers, each as NAME or NAME:KEY=VALUE. With several, the least bound counts (default
        auto).
    search : dfs, bfs, max or a plugin (default max).
    branch : The branching rule (default: the provider's choice).
    order : Branch on these candidates first, in this order.
    symmetry : auto finds symmetries in the data, and searches one image of each subset (default auto).
    feasibility : lp runs the relative-interior test at every node (default propagate).
    rounding : The rounding program at each node; auto runs it while no subset is known (default auto).
    root_rounding : The rounding program as an integer program at the root.
    heuristics : Heuristics to run (default: all), or off.
    propagators : Options of propagators, as NAME:KEY=VALUE. All propagators run in any case.
    purge : Clear the queue at each new incumbent, and track the bound (default on).
    minimizer : For the spectral providers (default lbfgsb).
    start : A known subset.
    cutoff : A score that the answer must reach, to within 1e-6.
    best : Prove the K best subsets (default 1).
    gap : Stop within this of the best score (default 0.000001).
    time_limit : Stop after this long, with the best subset so far.
    node_limit : Stop after this many nodes.
    threads : Default: one per core.
    seed : For the heuristics' restarts (default 0).
    plugin : A plugin module, by path or package name; or a list of them.
    certificate : Under entropy, also write a proof that others can check. A name that ends in .gz is gzipped.
    checkpoint : Save the search here at intervals, and when it stops.
    checkpoint_interval : How often to save (default 10).
    resume : Go on from a checkpoint of the same problem.
    redis : Share the search with workers through this Redis server.
    """

    covariance: Table | None
    observations: Table | None
    candidates: Table | None
    factor: str | Iterable[str] | Mapping[str, Any] | None
    features: Table | None
    distances: Table | None
    region: Table | None
    sites: Table | None
    names: Iterable[str] | None
    variable: str | None
    sheet: str | None
    delimiter: Literal["comma", "semicolon", "tab", "space", "bar"] | None
    widths: Names | None
    decimal: Literal["point", "comma"] | None
    header: Literal["yes", "no"] | None
    skip_lines: Names | None
    keep: Names | None
    where: str | None
    ignore: Names | None
    date_order: Literal["dmy", "mdy", "ymd"] | None
    xy: Names | None
    lonlat: Names | None
    long: Names | None
    transpose: bool | None
    unit: str | None
    transform: Literal["log"] | None
    period: Literal["minute", "hour", "day", "week", "month", "quarter", "year"] | None
    na: Names | None
    missing: Literal["em", "complete"] | None
    shrink: float | str | None
    test: Table | None
    holdout: float | None
    standardize: bool | None
    kernel: Literal["exponential", "gaussian", "matern32", "matern52", "spherical"] | None
    range: float | str | None
    variance: float | None
    nugget: float | None
    anisotropy: Names | None
    trend: str | None
    spacing: float | None
    fit: str | None
    quality: str | None
    existing: Table | None
    target_sites: Table | None
    model: str | None
    code: bool | None
    parameters: Names | Mapping[str, Any] | None
    family: Literal["gaussian", "binomial", "poisson"] | None
    prior: Table | None
    size: int | None
    add: int | None
    max_size: int | None
    include: Names | None
    exclude: Names | None
    criterion: str | None
    top: int | None
    targets: Names | None
    constraints: Table | None
    constraint: str | Iterable[str] | None
    group: str | None
    blocks: Names | None
    replicates: int | None
    min_distance: float | None
    hard_to_change: Names | None
    variance_ratio: float | None
    costs: Table | None
    budget: float | None
    locations: int | None
    max_locations: int | None
    method: str | None
    bound: Names | None
    search: str | None
    branch: str | None
    order: Names | None
    symmetry: Literal["auto", "off"] | None
    feasibility: Literal["propagate", "lp"] | None
    rounding: Literal["auto", "ip", "lp", "off"] | None
    root_rounding: bool | None
    heuristics: Names | None
    propagators: Names | None
    purge: bool | None
    minimizer: Literal["lbfgsb", "newton", "optimization-js"] | None
    start: Names | None
    cutoff: float | None
    best: int | None
    gap: float | None
    time_limit: float | None
    node_limit: int | None
    threads: int | None
    seed: int | None
    plugin: File | Iterable[File] | None
    certificate: File | None
    checkpoint: File | None
    checkpoint_interval: float | None
    resume: File | None
    redis: str | None


KINDS = {
    "covariance": "table",
    "observations": "table",
    "candidates": "table",
    "factor": "texts",
    "features": "table",
    "distances": "table",
    "region": "table",
    "sites": "table",
    "names": "labels",
    "variable": "text",
    "sheet": "text",
    "delimiter": "choice",
    "widths": "names",
    "decimal": "choice",
    "header": "choice",
    "skip_lines": "names",
    "keep": "names",
    "where": "text",
    "ignore": "names",
    "date_order": "choice",
    "xy": "names",
    "lonlat": "names",
    "long": "names",
    "transpose": "switch",
    "unit": "text",
    "transform": "choice",
    "period": "choice",
    "na": "names",
    "missing": "choice",
    "shrink": "number",
    "test": "table",
    "holdout": "number",
    "standardize": "switch",
    "kernel": "choice",
    "range": "number",
    "variance": "number",
    "nugget": "number",
    "anisotropy": "names",
    "trend": "text",
    "spacing": "number",
    "fit": "text",
    "quality": "text",
    "existing": "table",
    "target_sites": "table",
    "model": "text",
    "code": "switch",
    "parameters": "names",
    "family": "choice",
    "prior": "table",
    "size": "whole",
    "add": "whole",
    "max_size": "whole",
    "include": "names",
    "exclude": "names",
    "criterion": "text",
    "top": "whole",
    "targets": "names",
    "constraints": "table",
    "constraint": "texts",
    "group": "text",
    "blocks": "names",
    "replicates": "whole",
    "min_distance": "number",
    "hard_to_change": "names",
    "variance_ratio": "number",
    "costs": "table",
    "budget": "number",
    "locations": "whole",
    "max_locations": "whole",
    "method": "text",
    "bound": "names",
    "search": "text",
    "branch": "text",
    "order": "names",
    "symmetry": "choice",
    "feasibility": "choice",
    "rounding": "choice",
    "root_rounding": "toggle",
    "heuristics": "names",
    "propagators": "names",
    "purge": "toggle",
    "minimizer": "choice",
    "start": "names",
    "cutoff": "number",
    "best": "whole",
    "gap": "number",
    "time_limit": "number",
    "node_limit": "whole",
    "threads": "whole",
    "seed": "whole",
    "plugin": "modules",
    "certificate": "path",
    "checkpoint": "path",
    "checkpoint_interval": "number",
    "resume": "path",
    "redis": "text",
}
