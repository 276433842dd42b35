"""The scripts that made the weights and starter phrases. See README.md in this folder."""

import os

# The scripts run a process on each core. Idle BLAS threads would spin, and make them several times as slow.
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
