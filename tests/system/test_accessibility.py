"""AT-SPI against real programs. VOICE_SLOW_PROGRAMS=1 adds Writer and the browsers, and VOICE_WAYLAND=1 adds Mutter."""

import os
import shutil
import signal
import sys
from contextlib import ExitStack, closing

import pytest

from editor.desktop.accessibility.protocols import AccessError, FieldKind, Role, TextChangedError
from editor.desktop.programs import ProgramWindow
from tests.system.conftest import eventually, xdotool
from tests.system.real_programs import (
    chromium,
    firefox,
    mousepad,
    patiently,
    qt_form,
    rich_field,
    running,
    text_area,
    writer,
)
from tests.system.test_wayland import click, headless  # noqa: F401
from tests.systems import require

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="AT-SPI is Linux's")

TEXT = "Café 😀 the report is good.\n\nSee you 👍 on Monday, José.\nBye"
COMMANDS = {
    "qt": qt_form,
    "gtk": mousepad,
    "writer": writer,
    "chromium": lambda folder, text: chromium(folder, text_area(text)),
    "chromium-rich": lambda folder, text: chromium(folder, rich_field(text)),
    "firefox": lambda folder, text: firefox(folder, text_area(text)),
    "firefox-rich": lambda folder, text: firefox(folder, rich_field(text)),
}
SLOW = pytest.mark.skipif(not os.environ.get("VOICE_SLOW_PROGRAMS"), reason="set VOICE_SLOW_PROGRAMS=1")
MUTTER = pytest.mark.skipif(
    not (os.environ.get("VOICE_WAYLAND") and shutil.which("mutter")), reason="set VOICE_WAYLAND=1"
)


def among(*names):
    return pytest.mark.parametrize(
        "program", [pytest.param(name, marks=() if name in ("qt", "gtk") else SLOW) for name in names]
    )


@pytest.fixture
def layout():
    return "us"


@pytest.fixture
def launch(tmp_path):
    def launch(accessibility, program, text=TEXT):
        command = COMMANDS[program](tmp_path / program, text)
        if program == "gtk":
            require("mousepad")
        elif not shutil.which(command[0]):
            pytest.skip(f"needs {command[0]}")
        process = stack.enter_context(running(command, tmp_path))
        patiently(lambda: read(accessibility).text[:10] == text[:10], seconds=60)
        return process

    with ExitStack() as stack:
        yield launch


@pytest.fixture
def start(accessibility, window_manager, launch):
    return lambda *arguments: launch(accessibility, *arguments)


@pytest.fixture
def programs(window_manager, qapp):
    from editor.desktop.x11.programs import X11Programs

    with closing(X11Programs()) as programs:
        yield programs


def read(accessibility, **options):
    if not (field := accessibility.focused_field()):
        raise AccessError("no field")
    return field.read(**options)


def span(excerpt, words):
    return (start := excerpt.text.index(words)), start + len(words)


def control(accessibility, name, **options):
    return patiently(lambda: next((each for each in accessibility.controls(**options) if each.name == name), None), 10)


def titled(accessibility, title):
    return patiently(lambda: any(each.title.startswith(title) for each in accessibility.windows()), 10)


def test_accessibility_is_off_until_it_is_turned_on(accessibility_bus):
    assert not accessibility_bus.is_on()
    accessibility_bus.turn_on()
    assert accessibility_bus.is_on()
    assert (accessibility_bus.focused_field(), accessibility_bus.controls()) == (None, [])


def test_a_desktop_without_a_bus_is_an_error_and_no_crash(monkeypatch, tmp_path):
    from editor.desktop.accessibility.atspi.desktop import Atspi

    monkeypatch.setenv("DBUS_SESSION_BUS_ADDRESS", f"unix:path={tmp_path}/none")
    with pytest.raises(AccessError):
        Atspi().is_on()
    with pytest.raises(AccessError):
        Atspi().focused_field()


@among(*COMMANDS)
def test_words_among_emoji_are_read_selected_and_replaced(accessibility, start, program):
    start(program)
    field = accessibility.focused_field()
    assert (field.kind, field.is_editable) == (FieldKind.MANY_LINES, True)
    excerpt = field.read()
    assert (excerpt.text, excerpt.starts_field, excerpt.ends_field) == (TEXT, True, True)
    first, second = excerpt.places([span(excerpt, "Café"), span(excerpt, "Monday")])
    if program != "qt" or first or second:  # no places are better than the wrong ones of Qt's plain text field
        assert first.x < second.x and first.y < second.y and first.width < second.width

    expected = TEXT
    for old, new in (("Monday", "Friday"), ("good", "fine"), (", José", ""), ("Bye", "Ciao")):
        (excerpt := read(accessibility)).select(*(place := span(excerpt, old)))
        excerpt = read(accessibility)
        assert excerpt.selection == place
        if not excerpt.replace(*place, new):
            xdotool(*(("type", new) if new else ("key", "BackSpace")))
        expected, cursor = expected.replace(old, new), place[0] + len(new)
        patiently(lambda text=expected: read(accessibility).text == text, 10)
        patiently(lambda cursor=cursor: read(accessibility).selection == (cursor, cursor), 10)
    assert accessibility.focused_field() == field

    for cursor in (expected.index("\n\n") + 1, expected.index("\n"), len(expected), 0):
        read(accessibility).select(cursor, cursor)
        excerpt = read(accessibility)
        assert (excerpt.text, excerpt.selection) == (expected, (cursor, cursor))


@among("qt", "gtk", "writer")
def test_emoji_are_inserted_whole_and_changed_text_is_left_alone(accessibility, start, program):
    start(program)
    stale = read(accessibility)
    assert stale.replace(*span(stale, "👍 on"), "à 🎉🎉")
    with pytest.raises(TextChangedError):
        stale.replace(*span(stale, "Monday"), "Friday")
    excerpt = read(accessibility)
    assert excerpt.text == TEXT.replace("👍 on", "à 🎉🎉")
    assert excerpt.text[excerpt.selection[0] :].startswith(" Monday")


@among(*COMMANDS)
def test_only_the_text_near_the_cursor_is_read(accessibility, start, program):
    text = "\n".join(f"{number}😀😀😀 é😀😀" for number in range(300))
    start(program, text)
    xdotool("key", "ctrl+End")
    patiently(lambda: read(accessibility, reach=30).text == text[-30:], 10)
    (excerpt := read(accessibility, reach=600)).select(cursor := excerpt.text.index("é", 400), cursor)
    assert (excerpt.text, excerpt.starts_field, excerpt.ends_field) == (text[-600:], False, True)
    cursor += len(text) - 600
    for reach in range(1, 8):
        excerpt = read(accessibility, reach=reach)
        assert (excerpt.text, excerpt.selection) == (text[cursor - reach : cursor + reach], (reach, reach))
        assert not (excerpt.starts_field or excerpt.ends_field)


@among("qt", "gtk", "writer", "chromium-rich", "firefox-rich")
def test_a_selection_through_several_paragraphs_is_read_whole(accessibility, start, program):
    start(program, text := "One report.\n\nTwo.\nThree good.")
    xdotool("key", "ctrl+Home", "Right", "ctrl+shift+End", "shift+Left")
    patiently(lambda: read(accessibility).selection == (1, len(text) - 1), 10)
    assert read(accessibility).text == text


@among("qt", "chromium", "firefox")
def test_a_form_is_filled_and_sent_and_its_password_is_never_read(accessibility, start, program):
    start(program)
    control(accessibility, "Name").press()
    patiently(lambda: (field := accessibility.focused_field()) and field.kind == FieldKind.ONE_LINE, 10)
    excerpt = read(accessibility)
    assert (excerpt.text, excerpt.selection) == ("", (0, 0))
    control(accessibility, "Password").press()
    patiently(lambda: (field := accessibility.focused_field()) and field.kind == FieldKind.PASSWORD, 10)
    with pytest.raises(AccessError, match="password"):
        read(accessibility)
    assert "Disabled" not in [each.name for each in accessibility.controls()]
    send = control(accessibility, "Send")
    assert send.role == Role.BUTTON and send.rectangle
    send.press()
    assert titled(accessibility, "Sent")


def test_a_field_that_cuts_text_short_is_left_as_it_was(accessibility, start):
    start("qt")
    control(accessibility, "Name").press()
    patiently(lambda: not read(accessibility).text)
    xdotool("type", "Anna Miller")
    patiently(lambda: read(accessibility).text == "Anna Miller")
    assert not read(accessibility).replace(0, 4, "Annabel")
    assert read(accessibility).text == "Anna Miller"


@pytest.mark.parametrize(
    ("program", "menu", "item"),
    [
        ("qt", "File", "Archive"),
        ("gtk", "Edit", "Select All"),
        pytest.param("writer", "Edit", "Select All", marks=SLOW),
    ],
)
@pytest.mark.parametrize("is_opened", [True, False])
def test_an_item_is_pressed_in_an_open_or_a_closed_menu(accessibility, start, program, menu, item, is_opened):
    start(program)
    assert item not in [each.name for each in accessibility.controls()]
    if is_opened:
        control(accessibility, menu).press()
    found = control(accessibility, item, closed_menus=not is_opened)
    assert (found.is_showing, bool(found.rectangle)) == (is_opened, is_opened)
    if is_opened:
        assert {each.role for each in accessibility.controls()} <= {Role.MENU, Role.MENU_ITEM}
    found.press()
    if program == "qt":
        assert titled(accessibility, "Archived")
    else:
        patiently(lambda: read(accessibility).selection == (0, len(TEXT)), 10)


@among("writer")
def test_writers_words_and_buttons_are_where_they_are_said_to_be(accessibility, start, programs, program):
    start(program)
    assert [each.name for each in accessibility.controls()].count("Edit") == 1
    bold, menu = (control(accessibility, name).rectangle for name in ("Bold", "Edit"))
    assert bold.y > menu.y + menu.height + bold.height / 2  # it is in the second row of tools
    [place] = (excerpt := read(accessibility)).places([monday := span(excerpt, "Monday")])
    programs.pointer.move(*place.centre)
    programs.pointer.click(times=2)
    patiently(lambda: read(accessibility).selection == monday, 10)


@among("writer")
def test_writers_text_is_still_found_after_a_button_of_its_toolbar(accessibility, start, program):
    start(program)
    control(accessibility, "Bold").press()
    xdotool("type", "x")
    patiently(lambda: read(accessibility).text == "x" + TEXT, 10)


def test_a_hung_program_is_given_up_on_and_holds_up_no_other(accessibility, start):
    hung = start("qt")
    field = accessibility.focused_field()
    hung.send_signal(signal.SIGSTOP)
    with pytest.raises(AccessError, match="in time"):
        field.read()
    assert accessibility.focused_field() is None
    start("gtk", "Another text.")
    assert [each.program for each in accessibility.windows()] == ["mousepad"]
    hung.send_signal(signal.SIGCONT)
    assert field.read().text == TEXT
    hung.kill()
    hung.wait()
    with pytest.raises(AccessError):
        field.read()


def test_windows_are_switched_and_the_pointer_clicks(accessibility, start, programs, tmp_path):
    require("xterm")
    start("qt")
    with running(["xterm", "-T", "Shell", "-e", "cat"], tmp_path):
        eventually(lambda: (front := programs.in_front()) and front.title == "Shell")
        assert patiently(lambda: accessibility.focused_field() is None)  # xterm has no accessibility
        shell, form = (ProgramWindow(programs, each) for each in programs.windows())
        assert (shell.program, form.title) == ("XTerm", "Form")
        form.bring_forward()
        centre = control(accessibility, "Send").rectangle.centre
        assert programs.area_of(form.window).holds(*centre)
        programs.pointer.move(*centre)
        programs.pointer.click()
        assert titled(accessibility, "Sent")


@pytest.fixture
def under_mutter(headless, click, monkeypatch):  # noqa: F811
    from editor.desktop.accessibility.atspi.desktop import Atspi

    for name, value in (headless | {"XDG_SESSION_TYPE": "wayland"}).items():
        monkeypatch.setenv(name, value)
    monkeypatch.delenv("DISPLAY", raising=False)
    with closing(Atspi()) as accessibility:
        accessibility.turn_on()
        yield accessibility


@MUTTER
@among(*COMMANDS)
def test_under_mutter_text_is_revised_and_controls_are_found(under_mutter, launch, program):
    accessibility = under_mutter
    launch(accessibility, program)
    (excerpt := read(accessibility)).select(*(place := span(excerpt, "Monday")))
    excerpt = read(accessibility)
    assert (excerpt.text, excerpt.selection) == (TEXT, place)
    assert excerpt.places([place]) == [None]
    if program in ("qt", "gtk", "writer"):
        assert excerpt.replace(*place, "été 🎉")
        assert read(accessibility).text == TEXT.replace("Monday", "été 🎉")
    if program == "gtk":
        control(accessibility, "Document").press()
        control(accessibility, "Viewer Mode").press()
        patiently(lambda: (field := accessibility.focused_field()) and not field.is_editable, 10)
    elif program == "writer":
        control(accessibility, "Select All", closed_menus=True).press()
        patiently(lambda: read(accessibility).selection[0] == 0, 10)
    else:
        control(accessibility, "Send").press()
        assert titled(accessibility, "Sent")


@MUTTER
def test_under_mutter_a_window_comes_forward_or_the_refusal_is_told(under_mutter, launch):
    launch(under_mutter, "gtk", "The first text.")
    launch(under_mutter, "qt", "The second text.")
    windows = {each.program: each for each in under_mutter.windows()}
    try:
        windows["mousepad"].bring_forward()
    except AccessError:
        assert read(under_mutter).text == "The second text."
    else:
        assert read(under_mutter).text == "The first text."
