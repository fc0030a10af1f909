"""What the commands return."""

import html
import os
from collections.abc import Mapping
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ._frames import is_pandas
from ._messages import without_flags, worded
from ._process import Outcome, html_of


def _frame(*columns: Any, **options: Any) -> Any:
    import pandas

    return pandas.DataFrame(*columns, **options)


class Answer:
    """`data` is the solver's whole answer, as its manual describes it."""

    def __init__(self, outcome: Outcome) -> None:
        self.data: dict[str, Any] = outcome.data
        self.notes: list[str] = [worded(note) for note in outcome.notes]
        self._outcome = outcome

    def __repr__(self) -> str:
        return "\n".join([without_flags(self._outcome.summary["text"]), *(f"- {note}" for note in self.notes)])

    def report(self, path: str | os.PathLike[str] | None = None) -> str:
        """The report as one page of HTML, which is also saved if `path` is given."""
        texts = {note["text"]: worded(note) for note in self._outcome.notes}
        page = html_of(self._outcome.summary["page"], texts)
        if path is not None:
            Path(path).write_text(page, encoding="utf-8")
        return page

    def _repr_html_(self) -> str:
        # A frame keeps the report's style apart from the notebook's.
        look = "width: 100%; height: 640px; border: 0; background: white"
        page = html.escape(self.report())
        return f'<iframe sandbox title="Entropick report" style="{look}" srcdoc="{page}"></iframe>'


class Subset(Answer):
    """`selected` has the names. `indices` index your own array or frame, and lack those from `existing`."""

    def __init__(self, outcome: Outcome, items: Any = None) -> None:
        super().__init__(outcome)
        self.objective: float | None = self.data["objective"]
        self.criterion: str = self.data["criterion"]
        self.details: dict[str, Any] = self.data["details"]
        self.selected: list[str] = self.data["selected"] or []
        self._positions: list[int | None] = self.data["inputRows"] or []
        self.indices: NDArray[np.intp] = np.array([j for j in self._positions if j is not None], np.intp)
        self._items = items

    def to_frame(self) -> Any:
        """A row for each pick. Where your frame has a row for each candidate, these are its rows."""
        blocks = self.data.get("blocks")
        if is_pandas(self._items) and None not in self._positions:
            rows = self._items.iloc[self.indices]
            return (
                rows.assign(**{"entropick_block" if "block" in rows else "block": blocks})
                if blocks
                else rows.copy()
            )
        runs = self.details.get("runs")
        if runs:
            return _frame(runs["rows"], columns=runs["columns"], index=self.selected)
        frame = _frame({"name": self.selected, "position": self._positions}).astype({"position": "Int64"})
        return frame.merge(_frame(self.details["cells"]), how="left") if "cells" in self.details else frame

    def run_sheet(self) -> Any:
        """A design's runs in a random order, as a frame."""
        sheet = self._outcome.summary.get("runSheet")
        if sheet is None:
            raise ValueError("Only a design has a run sheet.")
        return _frame(sheet["rows"], columns=sheet["columns"])


class Result(Subset):
    """The best subset that was found. It is proven best where `status` is "optimal"."""

    def __init__(self, outcome: Outcome, items: Any = None) -> None:
        super().__init__(outcome, items)
        self.status: str = self.data["status"]
        self.bound: float | None = self.data["bound"]
        self.gap: float | None = self.data["gap"]


class Score(Subset):
    """A given subset's score, and whether it meets the constraints."""

    def __init__(self, outcome: Outcome, items: Any = None) -> None:
        super().__init__(outcome, items)
        self.feasible: bool = self.data["feasible"]
        self.violations: list[str] = [without_flags(text) for text in self.data["violations"]]


class Sweep(Answer):
    """`results` maps each size to its result."""

    def __init__(self, outcome: Outcome, items: Any = None) -> None:
        super().__init__(outcome)
        self.results: dict[int, Result] = {}
        for size, data, page in zip(
            self.data["sizes"], self.data["results"], outcome.summary["page"]["results"], strict=True
        ):
            text = f"Size {size}, {data['status']}: {', '.join(data['selected'] or [])}"
            summary = {"text": text, "page": page, "runSheet": page.get("explanation", {}).get("runSheet")}
            self.results[size] = Result(Outcome(data, summary, data["remarks"]), items)

    def to_frame(self) -> Any:
        fields = ("status", "objective", "bound", "selected")
        return _frame(
            [{"size": size} | {key: result.data[key] for key in fields} for size, result in self.results.items()]
        )


class Bounds(Answer):
    """`bounds` maps each provider to its bound on the best score."""

    def __init__(self, outcome: Outcome) -> None:
        super().__init__(outcome)
        self.bounds: Mapping[str, float | None] = self.data["bounds"]

    def to_frame(self) -> Any:
        return _frame({"provider": list(self.bounds), "bound": list(self.bounds.values())})


class Prediction(Answer):
    """`values` and `deviations` have a row for each of `times`, and a column for each of `sites`."""

    def __init__(self, outcome: Outcome) -> None:
        super().__init__(outcome)
        self.sites: list[str] = self.data["sites"]
        self.times: list[str] = self.data["times"]
        self.values: NDArray[np.float64] = np.array(self.data["values"], float)
        self.deviations: NDArray[np.float64] = np.array(self.data["deviations"], float)

    def to_frame(self) -> Any:
        return _frame(self.values, index=self.times, columns=self.sites)
