"""Train and solve teamwork games from Python.

    import teamwork

    runs = teamwork.run(expertise=[0.3, 0.8], sweep={"rho": [-10, 1]}, replicates=30)  # one row a run
    games = teamwork.solve(frame)  # one row a game, at its predicted equilibrium
    runs = teamwork.load("results")  # a folder that an earlier run saved
    q = teamwork.arrays("results")["q"]  # its stored columns, memory-mapped
    data = teamwork.dataset("results")  # the same folder as labelled arrays, with xarray

The package computes nothing. The first call starts the teamwork command's Java, which then serves every call until
Python ends. Bad input raises ValueError, and warnings are of the class TeamworkWarning. `teamwork run --help` lists the
parameters, and docs/python.md has examples.
"""

from teamwork._call import TeamworkWarning
from teamwork._dataset import dataset
from teamwork._results import arrays, load
from teamwork._run import run
from teamwork._solve import solve

__all__ = ["TeamworkWarning", "arrays", "dataset", "load", "run", "solve"]
__version__ = "2.0.0"
