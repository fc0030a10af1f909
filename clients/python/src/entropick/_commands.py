"""The five commands. Their keyword arguments are the solver's options."""

import json
import os
import tempfile
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Any, Unpack

import numpy as np

from ._messages import InputError
from ._options import Names, Options, Table
from ._problem import candidate_list, problem_of, table_path
from ._process import Outcome, Progress, run
from ._results import Bounds, Prediction, Result, Score, Sweep

# Of two that are given, the earlier is the main input.
SOURCES = ("covariance", "observations", "candidates", "factor", "features", "distances", "region", "sites")


def _ask(words: list[str], options: Mapping[str, Any], progress: Progress, new: Table | None = None) -> Outcome:
    with tempfile.TemporaryDirectory(prefix="entropick-") as folder:
        readings = [] if new is None else [f"--new={table_path(new, 'new', Path(folder))}"]
        return run([*words, *readings], problem_of(options, Path(folder)), progress)


def _items(options: Mapping[str, Any]) -> Any:
    """The main input, where its rows are the candidates."""
    source = next((key for key in SOURCES if options.get(key) is not None), None)
    return options[source] if source in ("candidates", "features", "sites") else None


def _subset_flag(subset: Names) -> str:
    return f"--subset={json.dumps(candidate_list(subset, 'subset'))}"


def solve(*, progress: Progress = True, **options: Unpack[Options]) -> Result:
    """Finds the best subset, and proves it. An interrupt returns the best so far.

    `progress` may be a function, which is then given each report of the search.
    """
    return Result(_ask(["solve"], options, progress), _items(options))


def sweep(*, sizes: Iterable[int] | str, progress: Progress = True, **options: Unpack[Options]) -> Sweep:
    """Solves for each of `sizes`, to see what one more buys."""
    listed = sizes if isinstance(sizes, str) else ",".join(map(str, sizes))
    return Sweep(_ask(["sweep", f"--sizes={listed}"], options, progress), _items(options))


def score(*, subset: Names, **options: Unpack[Options]) -> Score:
    """Scores a given subset, and checks it against the constraints."""
    return Score(_ask(["score", _subset_flag(subset)], options, False), _items(options))


def bound(**options: Unpack[Options]) -> Bounds:
    """Gives each provider's bound on the best score, without a search."""
    return Bounds(_ask(["bound"], options, False))


def predict(*, subset: Names, new: Table, **options: Unpack[Options]) -> Prediction:
    """Predicts every site from the readings of `subset` in `new`.

    The columns of `new` are found by name. An array needs a column for every site, with NaN for those not read.
    """
    _refuse_narrow_array(new, options)
    return Prediction(_ask(["predict", _subset_flag(subset)], options, False, new))


def _refuse_narrow_array(new: Any, options: Mapping[str, Any]) -> None:
    """The columns of an array are named by their positions, so those of a narrower one would be other sites'."""
    if hasattr(new, "columns") or isinstance(new, str | os.PathLike | Mapping):
        return
    by_column = next((options[key] for key in ("covariance", "observations") if options.get(key) is not None), None)
    shape = np.shape(_items(options) if by_column is None else by_column)
    sites = shape[0 if by_column is None else 1] if len(shape) == 2 else None
    if np.ndim(new) == 2 and sites is not None and np.shape(new)[1] != sites:
        raise InputError(f"`new` needs a column for each of the {sites} sites, with NaN for those not read.", "new")


for _command in (solve, sweep, score, bound, predict):
    _command.__doc__ = f"{_command.__doc__}\n{Options.__doc__}"
