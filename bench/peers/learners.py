"""scikit-learn's learners. Takes a CSV file of the target and the inputs, and how many rows to fit on."""
import json
import sys
from collections.abc import Callable

import numpy as np
from sklearn.compose import TransformedTargetRegressor
from sklearn.ensemble import HistGradientBoostingRegressor
from sklearn.linear_model import LinearRegression, Ridge
from sklearn.pipeline import make_pipeline
from sklearn.preprocessing import FunctionTransformer, MinMaxScaler, StandardScaler
from sklearn.svm import SVR
from timing import median_time

table, rows = np.loadtxt(sys.argv[1], delimiter=","), int(sys.argv[2])
target, inputs = table[:, 0], table[:, 1:]
count = inputs.shape[1]


def hidden_layer(nodes: int) -> Callable[[np.ndarray], np.ndarray]:
    """Huang's: logistic nodes with weights and biases drawn from -1 to 1."""
    weights = np.random.default_rng(0).uniform(-1, 1, (count + 1, nodes))
    return lambda x: 1 / (1 + np.exp(-x @ weights[1:] - weights[0]))


LEARNERS = {
    "svr": TransformedTargetRegressor(
        make_pipeline(StandardScaler(), SVR(C=1, gamma=0.3 / count, epsilon=0.1)), transformer=StandardScaler()
    ),
    "gbdt": HistGradientBoostingRegressor(max_iter=300, max_depth=3, learning_rate=0.05, early_stopping=False),
    "elm": make_pipeline(MinMaxScaler((-1, 1)), FunctionTransformer(hidden_layer(8 * count)), Ridge(1e-6)),
    "mlr": LinearRegression(),
}

figures = {}
for name, learner in LEARNERS.items():
    figures[f"{name} ms"] = median_time(lambda: learner.fit(inputs[:rows], target[:rows]).predict(inputs[rows:]), 3)
    figures[f"{name} rmse"] = float(np.sqrt(np.mean((learner.predict(inputs[rows:]) - target[rows:]) ** 2)))
print(json.dumps(figures))
