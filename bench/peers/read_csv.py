"""Reads an hourly CSV file from memory with pandas, with its dates parsed."""
import io
import json
import sys
from pathlib import Path

import pandas as pd
from timing import median_time

data = Path(sys.argv[1]).read_bytes()


def table() -> pd.DataFrame:
    return pd.read_csv(io.BytesIO(data), parse_dates=["time"])


assert pd.api.types.is_datetime64_any_dtype(table()["time"])
print(json.dumps({"ms": median_time(table)}))
