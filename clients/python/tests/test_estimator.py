import numpy as np
import pandas as pd
import pytest
from sklearn.linear_model import LinearRegression
from sklearn.utils.estimator_checks import parametrize_with_checks

from entropick import SensorSelector

pytestmark = pytest.mark.filterwarnings("ignore::entropick.EntropickWarning")


@parametrize_with_checks([SensorSelector()])
def test_scikit_learn_accepts_it(estimator, check):
    check(estimator)


def test_it_predicts_as_a_regression_on_its_sensors():
    random = np.random.default_rng(2)
    frame = pd.DataFrame(1e4 + random.normal(size=(60, 6)) @ random.normal(size=(6, 6)), columns=list("abcdef"))
    frame.insert(0, "flat", 3.0)
    selector = SensorSelector(2, shrink=0, options={"include": "c"}).fit(frame)
    sensors = selector.transform(frame)
    expected = LinearRegression().fit(sensors, frame).predict(sensors)
    assert "c" in selector.get_feature_names_out()
    assert selector.predict(sensors) == pytest.approx(expected, abs=1e-6)
    assert selector.score(frame) == pytest.approx(-np.sqrt(np.mean((expected - frame.to_numpy()) ** 2)))
