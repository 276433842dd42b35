"""Announces messages to screen readers without moving the keyboard focus.

PyQt does not wrap Qt's announcement event, so it is sent through QML's `Accessible.announce`.
"""

import functools

from PyQt6 import sip
from PyQt6.QtCore import Q_ARG, QCoreApplication, QMetaObject, QObject, QUrl
from PyQt6.QtWidgets import QWidget

from editor.support.qt import one_shot, present

_PAINT_MS = 50  # the news is shown before the loading holds up the window
_QML = b"import QtQuick; QtObject { function announce(source, text) { source.Accessible.announce(text) } }"


class _Announcer(QObject):
    """Sends announcements through QML. The first one loads QML, and those made meanwhile wait in order.

    QML is loaded on the GUI thread, as PyQt can crash if it is used while one of its modules is half imported.
    """

    def __init__(self) -> None:
        super().__init__(QCoreApplication.instance())
        self._script: QObject | None = None
        self._waiting: list[tuple[QWidget, str]] | None = []
        one_shot(self, _PAINT_MS, self._start).start()

    def announce(self, source: QWidget, text: str) -> None:
        if self._script:
            self._send(self._script, source, text)
        elif self._waiting is not None:
            self._waiting.append((source, text))

    def _start(self) -> None:
        waiting, self._waiting = self._waiting or [], None
        try:
            from PyQt6.QtQml import QQmlComponent, QQmlEngine
        except ImportError:  # a distribution's PyQt may come without QML
            return
        self._engine = QQmlEngine(self)
        self._engine.setOutputWarningsToStandardError(False)  # it warns that a widget is no QML item, and goes on
        self._component = QQmlComponent(self._engine)
        self._component.setData(_QML, QUrl())
        self._script = self._component.create()
        for source, text in waiting:
            if not sip.isdeleted(source):
                self.announce(source, text)

    def _send(self, script: QObject, source: QWidget, text: str) -> None:
        if not self._engine.contextForObject(source):
            self._engine.setContextForObject(source, present(self._engine.rootContext()))
        QMetaObject.invokeMethod(script, "announce", Q_ARG("QVariant", source), Q_ARG("QVariant", text))


_announcer = functools.cache(_Announcer)


def announce(source: QWidget, text: str) -> None:
    """Have a screen reader say `text` once it has finished what it is saying."""
    if text:
        _announcer().announce(source, text)
