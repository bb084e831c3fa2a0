"""The parts of scripts/compare, in the order in which they are used.

programs finds what to run, systems (with source) compiles it, runner times it, results works out
the ratios, and table and chart show them. command ties these together.
"""

from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
