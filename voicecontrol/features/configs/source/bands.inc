; HTK's mel filter bank, on power in 16-bit units, in the level "bands".

\{spectrum.inc}

[componentInstances:cComponentManager]
instance[bands].type = cMelspec

[bands:cMelspec]
reader.dmLevel = magnitude
writer.dmLevel = bands
htkcompatible = 1
usePower = 1
nBands = \cm[bands{26}:number of mel bands]
lofreq = 0
hifreq = 8000
