"""How much of the processor a program that listens may take."""

import os


def use_one_blas_thread() -> None:
    """Limit BLAS to one thread, unless the environment sets a number. Call it before NumPy is imported.

    The library's matrices are small, and idle BLAS threads spin at full speed.
    """
    for variable in ("OPENBLAS_NUM_THREADS", "MKL_NUM_THREADS", "VECLIB_MAXIMUM_THREADS"):
        os.environ.setdefault(variable, "1")
