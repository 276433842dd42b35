"""The tensor dimensions that Parakeet's ONNX graphs and their callers share."""

HEADS = 8
FRAMES_A_STEP = 8  # of the spectrogram, for each step of the encoder
STEP_SECONDS = 0.08
MOST_STEPS = 400  # that the encoder hears at once
DURATIONS = 5  # after a token or a blank, the model moves on by 0 to 4 steps
PREDICTOR_LAYERS = 2
ENCODER_LAYERS, ENCODER_WIDTH, JOINT_WIDTH = 24, 1024, 640
