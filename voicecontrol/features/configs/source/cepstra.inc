; Liftered mel cepstra, with c0 last, in the level "cepstra".

\{bands.inc}

[componentInstances:cComponentManager]
instance[cepstra].type = cMfcc

[cepstra:cMfcc]
reader.dmLevel = bands
writer.dmLevel = cepstra
htkcompatible = 1
firstMfcc = 0
lastMfcc = \cm[order{12}:highest cepstral coefficient]
cepLifter = 22
