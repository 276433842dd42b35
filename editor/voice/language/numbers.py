"""Spoken numbers, which combine: "twenty" "five", "two" "hundred" "twelve"."""

NUMBER_COMMANDS = {f"number_{value}": value for value in (*range(1, 20), *range(20, 101, 10))}


def combined(so_far: int, word: int) -> int | None:
    """The number after one more word, or None if that word begins a new one."""
    if not so_far or word > 100:
        return None
    if word == 100:
        return so_far * 100 if so_far < 100 else None
    last_two = so_far % 100
    return so_far + word if last_two == 0 or (last_two >= 20 and last_two % 10 == 0 and word < 10) else None


def with_digit(so_far: int, word: int) -> int:
    """The number after one more word, when it is said digit by digit. Twenty, Five is still 25."""
    return (so_far >= 20 and combined(so_far, word)) or so_far * 10 + word


def can_grow(number: int, limit: int) -> bool:
    """Whether one more word could extend the number without taking it past `limit`."""
    return any((combined(number, word) or limit + 1) <= limit for word in (1, 100))
