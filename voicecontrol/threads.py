"""How much of the processor a program that listens may take."""

import os


def use_one_blas_thread() -> None:
    """Call before NumPy is imported. Our matrices are small, and idle BLAS threads spin at full speed."""
    for variable in ("OPENBLAS_NUM_THREADS", "MKL_NUM_THREADS", "VECLIB_MAXIMUM_THREADS"):
        os.environ.setdefault(variable, "1")
