"""Writes the EPSG codes of longitude and latitude, from PROJ's copy of the IOGP's EPSG dataset.

Run it from the project's root: python3 tooling/data/geographic-systems.py PATH/TO/proj.db
"""

import sqlite3
import sys
import textwrap
from pathlib import Path

TARGET = Path("packages/io/src/formats/epsg-codes.ts")
GRAD = 9105
GEOGRAPHIC = """
    select g.code, a.uom_code from geodetic_crs g
    join axis a on a.coordinate_system_auth_name = g.coordinate_system_auth_name
        and a.coordinate_system_code = g.coordinate_system_code and a.coordinate_system_order = 1
    where g.auth_name = 'EPSG' and g.type like 'geographic%'
"""
COMPOUND = "select code, horiz_crs_code from compound_crs where auth_name = 'EPSG'"


def spans(codes: list[int]) -> str:
    """Such as "4120-4176 4178", in lines."""
    runs: list[list[int]] = []
    for code in sorted(codes):
        if runs and runs[-1][1] == code - 1:
            runs[-1][1] = code
        else:
            runs.append([code, code])
    return textwrap.fill(
        " ".join(str(low) if low == high else f"{low}-{high}" for low, high in runs), 110, break_on_hyphens=False
    )


def main(path: str) -> None:
    database = sqlite3.connect(path)
    units = {int(code): int(unit) for code, unit in database.execute(GEOGRAPHIC)}
    units |= {int(code): units[int(part)] for code, part in database.execute(COMPOUND) if int(part) in units}
    [(version,)] = database.execute("select value from metadata where key = 'EPSG.VERSION'")
    degrees = spans([code for code, unit in units.items() if unit != GRAD])
    grads = spans([code for code, unit in units.items() if unit == GRAD])
    TARGET.write_text(
        f"// Written by tooling/data/geographic-systems.py from the IOGP's EPSG dataset, {version}.\n\n"
        f"/** The systems of longitude and latitude, with or without a height. */\n"
        f"export const IN_DEGREES = `{degrees}`;\n"
        f"export const IN_GRADS = `{grads}`;\n"
    )


main(sys.argv[1])
