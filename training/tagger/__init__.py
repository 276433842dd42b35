"""Makes the network of `voicecontrol.dictation.tagger`."""
