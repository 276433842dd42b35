"""Front ends, which turn a phrase's samples into frames of features that can be compared."""

from voicecontrol.features.base import Features
from voicecontrol.features.robust import RobustFeatures
from voicecontrol.features.smile import ClassicFeatures
from voicecontrol.settings import Settings
from voicecontrol.speech.catalog import encoder_model, folder_of


def make_features(settings: Settings) -> Features:
    if settings.features == "robust":
        return RobustFeatures()
    if settings.features == "neural":
        folder = folder_of(encoder_model(settings))
        from voicecontrol.features.neural import NeuralFeatures

        return NeuralFeatures(folder)
    return ClassicFeatures(settings.features, bands=settings.bands, order=settings.cepstra)
