"""Front ends: from a phrase's samples to frames that can be compared."""

from voicecontrol.features.base import Features
from voicecontrol.features.classic import ClassicFeatures
from voicecontrol.features.robust import RobustFeatures
from voicecontrol.settings import Settings


def make_features(settings: Settings) -> Features:
    if settings.features == "robust":
        return RobustFeatures()
    return ClassicFeatures(settings.features)
