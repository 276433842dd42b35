; The magnitude spectrum of each frame, in the level "magnitude".

\{frames.inc}

[componentInstances:cComponentManager]
instance[fft].type = cTransformFFT
instance[magnitude].type = cFFTmagphase

[fft:cTransformFFT]
reader.dmLevel = windowed
writer.dmLevel = spectrum

[magnitude:cFFTmagphase]
reader.dmLevel = spectrum
writer.dmLevel = magnitude
