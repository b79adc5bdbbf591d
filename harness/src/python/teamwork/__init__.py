"""Train and solve teamwork games from Python.

    import teamwork

    runs = teamwork.run(expertise=[0.3, 0.8], sweep={"rho": [-10, 1]}, replicates=30)  # one row a run
    games = teamwork.solve(frame)  # one row a game, at its predicted equilibrium
    runs = teamwork.load("results")  # a folder that an earlier run saved
    q = teamwork.arrays("results")["q"]  # its stored columns, memory-mapped

The package computes nothing. It runs the launcher that the environment variable TEAMWORK names, or else the
`teamwork` on the PATH. Bad input raises ValueError with that command's message, and its warnings become
TeamworkWarning. `teamwork run --help` lists the parameters, and docs/python.md has examples.
"""

from teamwork._launcher import TeamworkWarning
from teamwork._results import arrays, load
from teamwork._run import run
from teamwork._solve import solve

__all__ = ["TeamworkWarning", "arrays", "load", "run", "solve"]
__version__ = "1.2.0"
