import itertools
import re
import signal
import subprocess
import sys
from pathlib import Path

import numpy as np
import pandas as pd
import pytest

import entropick

RANDOM = np.random.default_rng(1)
READINGS = RANDOM.normal(size=(40, 7)) @ RANDOM.normal(size=(7, 7))


def best(covariance, size, allowed=lambda subset: True):
    subsets = filter(allowed, itertools.combinations(range(len(covariance)), size))
    return list(max(subsets, key=lambda subset: np.linalg.slogdet(covariance[np.ix_(subset, subset)])[1]))


@pytest.mark.filterwarnings("ignore::entropick.EntropickWarning")
def test_an_array_is_taken_as_it_is():
    readings = np.abs(READINGS)
    readings[:, 0] = np.arange(40)
    readings[3, 2] = -999
    readings[-1] = readings[:-1].sum(axis=0)
    result = entropick.solve(observations=readings, size=3)
    chosen = best(np.cov(readings.T), 3)
    assert (result.status, result.indices.tolist(), result.selected) == (
        "optimal",
        chosen,
        [str(j) for j in chosen],
    )
    assert result.objective == pytest.approx(np.linalg.slogdet(np.cov(readings[:, chosen].T))[1], abs=1e-8)


def test_a_number_is_a_position_and_a_string_a_name():
    frame = pd.DataFrame(READINGS, columns=["6", "5", "4", "a, b", "2", "1", "0"])
    frame.insert(1, "dead", np.nan)
    result = entropick.solve(observations=frame, size=3, include=[np.int64(2), "a, b"], exclude="6")
    chosen = best(np.cov(READINGS.T), 3, lambda subset: {1, 3} <= set(subset) and 0 not in subset)
    assert result.indices.tolist() == [j + 1 for j in chosen]
    assert result.selected == list(frame.columns[result.indices])
    assert entropick.score(observations=frame, subset=result.indices).objective == pytest.approx(result.objective)
    with pytest.raises(entropick.InputError, match="`include`: no candidate is at position 8"):
        entropick.solve(observations=frame, size=3, include=8)


def test_gaps_and_dates():
    frame = pd.DataFrame(
        READINGS, index=pd.date_range("2024-01-01", periods=40, freq="12h"), columns=list("abcdefg")
    )
    daily = entropick.solve(observations=frame, period="day", size=2)
    assert daily.indices.tolist() == best(frame.resample("D").mean().cov().to_numpy(), 2)
    frame.iloc[4, 1] = np.nan
    expected = np.linalg.slogdet(frame.dropna().cov().iloc[:2, :2])[1]
    with_column = entropick.score(
        observations=frame.convert_dtypes().reset_index(), missing="complete", subset=[1, 2]
    )
    assert (with_column.objective, with_column.selected) == (pytest.approx(expected), ["a", "b"])
    for readings in (frame, np.ma.masked_invalid(frame.to_numpy())):
        assert entropick.score(observations=readings, missing="complete", subset=[0, 1]).objective == pytest.approx(
            expected
        )


def test_categories_stay_categories():
    runs = pd.DataFrame(
        itertools.product([1, 2, 3], [180, 200, 220]), columns=["method", "heat"], index=range(10, 19)
    )
    for levels in (
        pd.Categorical(runs["method"]),
        runs["method"].map({1: "NA", 2: "na", 3: "None"}),
        runs["method"].astype(str),
    ):
        result = entropick.solve(candidates=runs.assign(method=levels), size=4)
        assert result.to_frame()["method"].nunique() == 3
        assert result.to_frame().index.tolist() == (result.indices + 10).tolist()
    assert len(result.run_sheet()) == 4
    design = entropick.solve(
        factor={"heat": np.array([180, 220]), "flour": ["rye, fine", "wheat"]}, size=4
    ).to_frame()
    assert sorted(design.to_numpy().tolist()) == [
        [heat, flour] for heat in (180, 220) for flour in ("rye, fine", "wheat")
    ]


def test_a_covariance_keeps_its_names_and_sites_join_by_position():
    covariance = pd.DataFrame(READINGS, columns=list("abcdefg")).cov()
    assert entropick.solve(covariance=covariance.iloc[::-1], size=3).indices.tolist() == best(
        covariance.to_numpy(), 3
    )
    cost = np.array([6, 5, 4, 3, 2, 1, 0])
    result = entropick.solve(
        covariance=covariance.to_numpy(), sites={"cost": cost}, constraint="sum(cost) <= 5", size=3
    )
    assert result.indices.tolist() == best(covariance.to_numpy(), 3, lambda subset: cost[list(subset)].sum() <= 5)


@pytest.mark.filterwarnings("ignore::entropick.EntropickWarning")
def test_coordinates_and_features():
    points = RANDOM.uniform(size=(9, 2))
    kernel = np.exp(-np.linalg.norm(points[:, None] - points, axis=2) / 0.5)
    swept = entropick.sweep(sites=points, kernel="exponential", range=0.5, sizes=range(2, 4))
    assert [result.indices.tolist() for result in swept.results.values()] == [best(kernel, 2), best(kernel, 3)]
    assert swept.to_frame()["size"].tolist() == [2, 3]
    assert min(entropick.bound(covariance=kernel, size=3).bounds.values()) >= swept.results[3].objective - 1e-9
    features = np.column_stack([np.arange(1, 10), points])
    added = entropick.solve(features=features[:8], existing=features[8:], add=2)
    assert added.indices.tolist() == best(features @ features.T, 3, lambda subset: 8 in subset)[:2]
    assert entropick.solve(features=features, size=3).indices.tolist() == best(features @ features.T, 3)


def test_a_prediction_is_the_regression_on_the_chosen():
    prediction = entropick.predict(observations=READINGS, subset=[1, 4], new=READINGS[:3])
    known = np.column_stack([np.ones(40), READINGS[:, [1, 4]]])
    assert prediction.values == pytest.approx(known[:3] @ np.linalg.lstsq(known, READINGS, rcond=None)[0])
    with pytest.raises(entropick.InputError, match="a column for each of the 7"):
        entropick.predict(observations=READINGS, subset=[1, 4], new=READINGS[:3, [1, 4]])


def test_errors_and_warnings_name_arguments():
    with pytest.raises(entropick.InputError, match="^`time_limit` must be") as raised:
        entropick.solve(observations=READINGS, size=2, time_limit=-1)
    assert raised.value.argument == "time_limit"
    with pytest.raises(entropick.InputError, match=re.escape("`shrink='auto'` makes")):
        entropick.solve(observations=READINGS[:3], size=5)
    with pytest.raises(TypeError, match="Did you mean `time_limit`"):
        entropick.solve(observations=READINGS, size=2, timelimit=1)
    with pytest.raises(entropick.InputError, match="row 0, column 1: the value is infinite"):
        entropick.solve(observations=[[1, np.inf], [2, 3]], size=1)
    with pytest.warns(entropick.EntropickWarning, match="set `range`") as caught:
        result = entropick.solve(
            sites={"name": ["<b>", "b", "c"], "x": [0, 1, 3], "y": [0, 2, 1]},
            kernel="gaussian",
            range="guess",
            size=3,
        )
    assert caught[0].filename == __file__
    assert "Proven best" in repr(result)
    assert re.search(r"&lt;b&gt;.*set `range`.*<svg", result.report(), re.S)
    assert result._repr_html_().startswith("<iframe sandbox")


def test_a_missing_node_is_asked_for(monkeypatch):
    monkeypatch.setenv("ENTROPICK_NODE", "no-such-node")
    with pytest.raises(entropick.NodeNotFoundError, match="needs Node.js 20.19 or later"):
        entropick.solve(observations=READINGS, size=2)


def test_an_interrupt_returns_the_best_so_far():
    script = """
import sys, numpy as np, entropick
x = np.random.default_rng(1).normal(size=(300, 150))
tell = lambda event: event["selected"] and print("found", flush=True)
result = entropick.solve(covariance=x.T @ x, size=70, time_limit=120, progress=tell)
print(result.status, len(result.indices), "pandas" in sys.modules)
"""
    with subprocess.Popen(
        [sys.executable, "-c", script],
        stdout=subprocess.PIPE,
        text=True,
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    ) as python:
        assert python.stdout.readline() == "found\n"
        python.send_signal(signal.SIGINT)
        assert python.stdout.read().splitlines()[-1] == "interrupted 70 False"


def test_the_readme_runs():
    scope = {}
    for example in re.findall(r"```python\n(.*?)```", (Path(__file__).parents[1] / "README.md").read_text(), re.S):
        exec(example, scope)
    assert scope["result"].status == "optimal"
