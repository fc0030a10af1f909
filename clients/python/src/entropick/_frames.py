"""Writes arrays and data frames as the solver's typed frames, which it takes as they are."""

import json
import sys
from collections.abc import Mapping
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ._messages import InputError


@dataclass
class Column:
    name: str
    type: str
    numbers: NDArray[np.float64] | None = None
    cells: list[str | None] | None = None
    is_index: bool = False


def is_pandas(value: object, kind: str = "DataFrame") -> bool:
    # Whoever has a frame has imported pandas already.
    return isinstance(value, getattr(sys.modules.get("pandas"), kind, ()))


def _is_gap(value: Any) -> bool:
    if value is None or ("pandas" in sys.modules and value is sys.modules["pandas"].NA):
        return True
    return bool(value != value)


def _cells(values: Any) -> list[str | None]:
    def text(value: Any) -> str:
        return str(value.isoformat() if hasattr(value, "isoformat") else value)

    return [None if _is_gap(value) else text(value) for value in values]


def _of_array(name: str, values: NDArray[Any], argument: str) -> Column:
    kind = values.dtype.kind
    if kind in "biuf":
        numbers = np.ma.filled(values.astype(np.float64), np.nan)
        if np.isinf(numbers).any():
            row = int(np.isinf(numbers).argmax())
            raise InputError(
                f"{argument}, row {row}, column {name}: the value is infinite. A gap is NaN.", argument
            )
        return Column(name, "number", numbers=numbers)
    if kind == "M":
        return Column(name, "time", cells=_cells(values.astype("datetime64[us]").tolist()))
    if kind == "m":
        return Column(name, "number", numbers=values / np.timedelta64(1, "s"))
    if kind not in "OUT":
        raise InputError(f"{argument}, column {name}: it holds {values.dtype}, and no real numbers.", argument)
    known = [value for value in values if not _is_gap(value)]
    if all(isinstance(value, int | float | np.integer | np.floating | np.bool_) for value in known):
        return _of_array(name, np.array([np.nan if _is_gap(value) else value for value in values], float), argument)
    is_time = all(hasattr(value, "isoformat") for value in known)
    return Column(name, "time" if is_time else "text", cells=_cells(values))


def _of_series(name: str, series: Any, argument: str) -> Column:
    if series.dtype.name == "category":
        return Column(name, "category", cells=_cells(series.astype(object)))
    if series.dtype.name.startswith("period"):
        series = series.dt.start_time
    return _of_array(name, series.to_numpy(), argument)


def _name_of(label: Any) -> str:
    return " ".join(map(str, label)) if isinstance(label, tuple) else str(label)


def _of_pandas(frame: Any, argument: str) -> list[Column]:
    columns = [_of_series(_name_of(label), frame.iloc[:, j], argument) for j, label in enumerate(frame.columns)]
    index = frame.index
    if index.dtype.kind in "iu" and np.array_equal(index, np.arange(len(index))):
        return columns
    heading = "" if index.name is None or index.name in frame.columns else str(index.name)
    if is_pandas(index, "DatetimeIndex") or is_pandas(index, "PeriodIndex"):
        return [replace(_of_series(heading, index.to_series(), argument), is_index=True), *columns]
    # Numbers that are left over from a filter name nothing, where a column has the names.
    has_names = index.dtype.kind in "iu" and index.name is None and any(column.type == "text" for column in columns)
    labels = Column(heading, "label", cells=[_name_of(label) for label in index], is_index=True)
    return columns if has_names else [labels, *columns]


def _as_array(values: Any) -> NDArray[Any]:
    if hasattr(values, "toarray"):
        return np.asarray(values.toarray())
    if hasattr(values, "__array__"):
        return values if np.ma.isMaskedArray(values) else np.asarray(values)
    # Numbers beside text must stay numbers.
    return np.array(values, dtype=object)


def columns_of(table: Any, argument: str, holds_places: bool) -> list[Column]:
    """With `holds_places`, up to three columns without names are x, y and z."""
    if is_pandas(table, "Series"):
        table = table.to_frame()
    if is_pandas(table):
        return _of_pandas(table, argument)
    if isinstance(table, list | tuple) and table and isinstance(table[0], Mapping):
        keys = dict.fromkeys(key for row in table for key in row)
        table = {key: [row.get(key) for row in table] for key in keys}
    if isinstance(table, Mapping):
        return [
            _of_series(str(name), values, argument)
            if is_pandas(values, "Series")
            else _of_array(str(name), _as_array(values), argument)
            for name, values in table.items()
        ]
    array = _as_array(table)
    if array.dtype.names:
        return [_of_array(name, array[name], argument) for name in array.dtype.names]
    if array.ndim == 1 and not isinstance(array[0] if len(array) else 0, list):
        array = array[:, None]
    if array.ndim != 2:
        raise InputError(f"`{argument}` must be a table with rows of one length, or the path of a file.", argument)
    is_places = holds_places and array.shape[1] <= 3
    return [_of_array("xyz"[j] if is_places else str(j), array[:, j], argument) for j in range(array.shape[1])]


def write_frame(columns: list[Column], argument: str, path: Path) -> None:
    lengths = {len(column.cells if column.cells is not None else column.numbers) for column in columns}  # type: ignore[arg-type]
    if len(lengths) != 1 or lengths == {0}:
        raise InputError(f"`{argument}` must have at least one row, and columns of one length.", argument)
    described = [
        {"name": column.name, "type": column.type} | ({} if column.cells is None else {"cells": column.cells})
        for column in columns
    ]
    header = {
        "name": argument,
        "rows": lengths.pop(),
        "first": 0,
        "hasIndex": columns[0].is_index,
        "columns": described,
    }
    with path.open("wb") as file:
        file.write(f"entropick-frame\n{json.dumps(header)}\n".encode())
        for column in columns:
            if column.numbers is not None:
                file.write(np.asarray(column.numbers, "<f8").tobytes())
