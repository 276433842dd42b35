"""Starts real programs on a text, each with settings of its own and kept from the network."""

import html
import os
import signal
import subprocess
import sys
from contextlib import contextmanager, suppress

from editor.desktop.accessibility.protocols import AccessError
from tests.system.conftest import eventually

QT_FORM = """
import pathlib, sys
from PyQt6.QtWidgets import *
qt, window = QApplication(["form"]), QMainWindow(windowTitle="Form")
window.setCentralWidget(QWidget())
form, notes = QFormLayout(window.centralWidget()), QPlainTextEdit()
notes.setPlainText(pathlib.Path(sys.argv[1]).read_text("utf-8"))
form.addRow("&Notes", notes)
form.addRow("N&ame", QLineEdit(maxLength=12))
form.addRow("&Password", QLineEdit("secret", echoMode=QLineEdit.EchoMode.Password))
form.addRow(send := QPushButton("&Send"))
form.addRow(QPushButton("Disabled", enabled=False))
send.clicked.connect(lambda: window.setWindowTitle("Sent"))
window.menuBar().addMenu("&File").addAction("&Archive", lambda: window.setWindowTitle("Archived"))
window.show()
notes.setFocus()
qt.exec()
"""
PAGE = """<!doctype html><meta charset="utf-8"><title>Form</title>
{field}
<form onsubmit="document.title = 'Sent'; return false">
<label>Name <input></label> <label>Password <input type="password" value="secret"></label>
<button>Send</button> <button disabled>Disabled</button>
</form>"""
FIREFOX_SETTINGS = {
    "network.dns.disabled": "true",
    "network.captive-portal-service.enabled": "false",
    "network.connectivity-service.enabled": "false",
    "app.normandy.enabled": "false",
    "datareporting.policy.dataSubmissionEnabled": "false",
    "browser.aboutwelcome.enabled": "false",
    "browser.preonboarding.enabled": "false",
    "termsofuse.bypassNotification": "true",
    "browser.shell.checkDefaultBrowser": "false",
    "browser.startup.homepage_override.mstone": '"ignore"',
}
WRITER_SETTINGS = """<oor:items xmlns:oor="http://openoffice.org/2001/registry">
<item oor:path="/org.openoffice.Office.Common/Misc"><prop oor:name="ShowTipOfTheDay"><value>false</value></prop></item>
</oor:items>"""


def saved(path, text, encoding="utf-8"):
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(text, encoding)
    return path


def text_area(text):
    return PAGE.format(field=f'<textarea autofocus aria-label="Notes" rows=8 cols=60>{html.escape(text)}</textarea>')


def rich_field(text):
    """Each line is a paragraph, in which "report" is a link and "good" is bold."""
    lines = "".join(f"<p>{html.escape(line) or '<br>'}</p>" for line in text.split("\n"))
    lines = lines.replace("report", '<a href="#">report</a>').replace("good", "<b>good</b>")
    return PAGE.format(field=f'<div contenteditable autofocus role="textbox" aria-multiline="true">{lines}</div>')


def qt_form(folder, text):
    return [sys.executable, "-c", QT_FORM, saved(folder / "notes.txt", text)]


def mousepad(folder, text):
    return ["mousepad", "--disable-server", saved(folder / "notes.txt", text)]


def writer(folder, text):
    saved(folder / "office/user/registrymodifications.xcu", WRITER_SETTINGS)
    profile = f"-env:UserInstallation={(folder / 'office').as_uri()}"
    return ["soffice", profile, "--norestore", "--nologo", "--writer", saved(folder / "notes.txt", text, "utf-8-sig")]


def chromium(folder, page):
    offline = ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--no-pings"]
    offline += ["--host-resolver-rules=MAP * ~NOTFOUND", "--no-proxy-server"]
    plain = ["--no-first-run", "--disable-gpu", "--password-store=basic", "--ozone-platform-hint=auto"]
    plain += ["--no-sandbox"] * (os.geteuid() == 0)
    return [
        "chromium",
        f"--user-data-dir={folder}/chromium",
        *offline,
        *plain,
        saved(folder / "form.html", page).as_uri(),
    ]


def firefox(folder, page):
    settings = FIREFOX_SETTINGS | {"network.proxy.type": "0"}
    saved(folder / "firefox/user.js", "".join(f'user_pref("{name}", {value});\n' for name, value in settings.items()))
    return ["firefox-esr", "--no-remote", "--profile", folder / "firefox", saved(folder / "form.html", page).as_uri()]


@contextmanager
def running(command, folder):
    private = dict.fromkeys(("HOME", "XDG_CONFIG_HOME", "XDG_CACHE_HOME", "XDG_DATA_HOME"), str(folder))
    environment = os.environ | private | {"SAL_USE_VCLPLUGIN": "gtk3", "LC_ALL": "C.UTF-8", "GTK_USE_PORTAL": "0"}
    quiet = {"stdout": subprocess.DEVNULL, "stderr": subprocess.DEVNULL}
    with subprocess.Popen(command, cwd=folder, env=environment, start_new_session=True, **quiet) as process:
        try:
            yield process
        finally:
            with suppress(ProcessLookupError):
                os.killpg(process.pid, signal.SIGKILL)


def patiently(ask, seconds=30):
    """A program that is starting or busy may not answer yet."""

    def attempt():
        with suppress(AccessError):
            return ask()

    return eventually(attempt, seconds)
