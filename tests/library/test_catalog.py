"""The catalogue of speech models is data: a new pairing needs an entry and no code."""

from pathlib import Path

import pytest

from voicecontrol import SPEECH_MODELS, Settings, SpeechModel, model_loss, models, speech_languages
from voicecontrol.speech import catalog

PAIRING = """
[models.other_pair]
like = "large"
name = "other-pair"
beside = "faster"
"""


@pytest.fixture
def pair(monkeypatch):
    text = Path(catalog.__file__).with_suffix(".toml").read_text(encoding="utf-8")
    entry = catalog.read_catalog(text + PAIRING)["other_pair"]
    monkeypatch.setitem(catalog.BY_NAME, entry.name, entry)
    monkeypatch.setattr(SpeechModel, "_own_folder", lambda model: Path(model.repository))
    return entry


def test_each_part_of_a_pair_is_loaded_by_its_own_family(pair, monkeypatch):
    for family in ("whisper", "parakeet"):
        monkeypatch.setitem(models._LOADERS, family, lambda folder, _, family=family: (family, folder.name))
    loaded = models.load_phrase_model(Settings(dictation_model=pair.name))
    assert (loaded.large, loaded.small) == (("parakeet", "parakeet-tdt-0.6b-v3"), ("whisper", "whisper-tiny"))


def test_a_pair_shares_the_download_and_the_learned_voice_of_the_model_that_it_is_like(pair):
    settings, large = Settings(dictation_model=pair.name), SPEECH_MODELS["large"]
    assert catalog.learning_model(settings).repository == large.name
    assert catalog.encoder_model(settings) == SPEECH_MODELS["faster"]
    lost = [key for key in ("default", "faster", "large") if model_loss(settings, SPEECH_MODELS[key])]
    assert lost == ["faster", "large"]


@pytest.mark.parametrize("model", SPEECH_MODELS.values(), ids=SPEECH_MODELS)
def test_each_entry_has_a_loader_and_hears_every_language_alone_or_with_its_partner(model):
    alone = model.beside or model
    assert model.family in models._LOADERS and catalog.Ability.WORKS_ALONE in alone.abilities
    assert {*model.languages, *alone.languages} == set(speech_languages())
