"""What Can I Say: a panel beside the text with the phrases that would work now, grouped by task."""

from collections.abc import Callable, Mapping, Sequence

from PyQt6.QtCore import QModelIndex, QSize, Qt
from PyQt6.QtGui import QColor, QFont, QFontMetrics, QPainter
from PyQt6.QtWidgets import QFrame, QListWidgetItem, QStyle, QStyledItemDelegate, QStyleOptionViewItem
from rapidfuzz import fuzz

from editor.support.qt import present
from editor.translation.wording import tr
from editor.ui.announcing import announce
from editor.ui.chooser import Choice, folded, matching
from editor.ui.theme import colours
from editor.ui.widgets import STRETCH, ArrowKeys, column, label, line_edit, plain_list, row, tool_button, tooltip
from editor.voice.language.table import plain_words
from editor.voice.ui.examples import Example

Suggestion = Choice[str | Example]
"""A row of the panel: a command's id, or an example phrase. Its `keyword` has extra words for the search."""
Groups = Mapping[str, Sequence[Suggestion]]

_DETAIL = Qt.ItemDataRole.AccessibleDescriptionRole
_PADDING = 4  # pixels
_SHORTEST_STEM = 4
_LEAST_LIKENESS = 80  # of 100


def _is_about(word: str, topic: str) -> bool:
    """Whether a listed word loosely matches a spoken topic: "tables" must find "table", and "saving" "save"."""
    stem = word.removesuffix("e") if len(word) >= _SHORTEST_STEM else None
    return bool(stem and topic.startswith(stem)) or fuzz.ratio(word, topic) >= _LEAST_LIKENESS


def found_in(groups: Groups, query: str) -> Groups:
    """Filter the groups by a query. Suggestions that contain its words come first, and then the best fuzzy matches."""
    if not (topics := folded(query := plain_words(query)).split()):
        return groups

    def score(suggestion: Suggestion) -> int:
        words = folded(plain_words(f"{suggestion.text} {suggestion.detail} {suggestion.keyword}")).split()
        return sum(len(topic) for topic in topics if any(_is_about(word, topic) for word in words))

    scores = {each: score(each) for group in groups.values() for each in group}
    best = max([1, *scores.values()])
    exact = {title: matching(group, query) for title, group in groups.items()}
    found = {
        title: list(dict.fromkeys([*exact[title], *(each for each in groups[title] if scores[each] == best)]))
        for title in sorted(groups, key=lambda title: not exact[title])
    }
    return {title: group for title, group in found.items() if group}


class _RowDelegate(QStyledItemDelegate):
    """Draws a group's title, or a phrase with its explanation under it."""

    def sizeHint(self, option: QStyleOptionViewItem, index: QModelIndex) -> QSize:
        lines = 2 if index.data(_DETAIL) else 1 if index.flags() & Qt.ItemFlag.ItemIsSelectable else 1.7
        return QSize(1, round(lines * option.fontMetrics.height()) + 2 * _PADDING)

    def paint(self, painter: QPainter | None, option: QStyleOptionViewItem, index: QModelIndex) -> None:
        painter, theme, font = present(painter), colours(), QFont(option.font)
        is_title = not index.flags() & Qt.ItemFlag.ItemIsSelectable
        area = option.rect.adjusted(3 * _PADDING, _PADDING, -_PADDING, -_PADDING)
        if option.state & QStyle.StateFlag.State_Selected:
            painter.fillRect(option.rect, QColor(theme.hover))
        font.setBold(is_title)
        painter.save()
        painter.setFont(font)
        top, bottom = Qt.AlignmentFlag.AlignTop, Qt.AlignmentFlag.AlignBottom
        first = (index.data(), theme.accent, bottom) if is_title else (index.data(), theme.text, top)
        for text, colour, edge in (first, (index.data(_DETAIL) or "", theme.muted, bottom)):
            painter.setPen(QColor(colour))
            painter.drawText(area, edge, QFontMetrics(font).elidedText(text, Qt.TextElideMode.ElideRight, area.width()))
        painter.restore()


class PhrasePanel(QFrame):
    def __init__(self, suggest: Callable[[], Groups], run: Callable[[str | Example], object]) -> None:
        super().__init__()
        self.setObjectName("phrases")
        self.setAccessibleName(tr("What Can I Say"))
        self._suggest, self._run = suggest, run
        self._hears_topics = False
        self.groups: Groups = {}
        self._rows: list[Suggestion | None] = []
        self.field, self.list = line_edit(tr("Type to search")), plain_list(tr("What Can I Say"))
        self.list.setItemDelegate(_RowDelegate(self.list))
        self.list.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.hint = label(muted=True)
        close = tool_button("×", tr("Close"), self.hide)
        close.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        head = column(row(label(tr("What Can I Say"), scale=1.15, wrap=False), STRETCH, close), self.field, self.hint)
        head.setContentsMargins(12, 4, 8, 0)
        head.setSpacing(6)
        self.setLayout(column(head, self.list))
        self.setMinimumWidth(24 * self.fontMetrics().averageCharWidth())
        ArrowKeys(self.field, self.list)
        self.field.textChanged.connect(self._search)
        self.field.returnPressed.connect(self._try_current)
        self.list.itemActivated.connect(self._try_current)
        self.hide()

    def ask(self, topic: str, *, hears_topics: bool) -> None:
        """Show the phrases about a topic. Asking the same again turns the page, for those who cannot scroll."""
        self._hears_topics, bar = hears_topics, present(self.list.verticalScrollBar())
        if self.isVisible() and topic == self.field.text():
            bar.setValue(bar.value() + bar.pageStep() if bar.value() < bar.maximum() else 0)
        else:
            self.show()
            self.field.setText(topic)
            self._search()
        announce(self, ", ".join([each.text for each in self._rows[bar.value() :] if each][:5]) or self.hint.text())

    def refresh(self) -> None:
        """Update the suggestions for the current mode, the selection and the words on the screen."""
        if self.isHidden():
            return
        groups = found_in(self._suggest(), self.field.text())
        if not groups:
            self.hint.setText(tr("No phrase for that would work here. See Voice ▸ Voice Commands."))
        elif self._hears_topics:
            self.hint.setText(tr("Say “what can I say about files” to search, or Cancel to close."))
        else:
            self.hint.setText(tr("Ask again to see more, or say Cancel to close."))
        if groups != self.groups:
            self.groups = groups
            self._fill()

    def _fill(self) -> None:
        bar = present(self.list.verticalScrollBar())
        top, self._rows = bar.value(), []
        self.list.clear()
        for title, suggestions in self.groups.items():
            QListWidgetItem(title, self.list).setFlags(Qt.ItemFlag.NoItemFlags)
            for each in suggestions:
                item = QListWidgetItem(each.text, self.list)
                item.setData(_DETAIL, each.detail)
                item.setToolTip(tooltip(f"{each.text} {each.detail}"))
            self._rows += [None, *suggestions]
        self.list.scrollToBottom()  # this lays the rows out, so that the scroll bar has its range
        bar.setValue(top)

    def _search(self) -> None:
        self.refresh()
        self.list.setCurrentRow(1 if self.field.text() else -1)
        self.list.scrollToTop()

    def _try_current(self) -> None:
        if (at := self.list.currentRow()) >= 0 and (suggestion := self._rows[at]):
            self._run(suggestion.value)
