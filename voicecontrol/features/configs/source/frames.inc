; 25 ms Hamming frames every 10 ms, pre-emphasised, from the samples that Python writes to "source".
; The file that includes this one writes its result to the level "features".

[componentInstances:cComponentManager]
instance[dataMemory].type = cDataMemory
instance[source].type = cExternalAudioSource
instance[framer].type = cFramer
instance[emphasis].type = cVectorPreemphasis
instance[window].type = cWindower
instance[sink].type = cExternalSink
printLevelStats = 0

[source:cExternalAudioSource]
writer.dmLevel = wave
writer.levelconf.growDyn = 1
writer.levelconf.isRb = 0
sampleRate = 16000
channels = 1
; 33 means 32-bit floating point.
nBits = 33

[framer:cFramer]
reader.dmLevel = wave
writer.dmLevel = frames
frameSize = 0.025
frameStep = 0.010
frameCenterSpecial = left
noPostEOIprocessing = 1

[emphasis:cVectorPreemphasis]
reader.dmLevel = frames
writer.dmLevel = emphasised
k = 0.97

[window:cWindower]
reader.dmLevel = emphasised
writer.dmLevel = windowed
winFunc = ham

[sink:cExternalSink]
reader.dmLevel = features
