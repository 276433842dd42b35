"""The large speech model, beside its reference in `transformers` and the bare matrix products of its encoder.

Times are processor time on one thread unless they say otherwise, the best of several turns.
The clips are synthetic speech.
"""

import copy
import math
import subprocess
import sys
import time
from collections.abc import Callable
from pathlib import Path

import numpy as np
import onnx
import psutil

from benchmarks.recognition import seconds_in_turns
from benchmarks.speech import SENTENCES
from tests.speech import read_aloud, stream, write
from voicecontrol import SPEECH_MODELS, Samples, Settings, Transcriber
from voicecontrol.cli.fetching import with_models_fetched
from voicecontrol.runtime import Session
from voicecontrol.signal import RATE, Frames
from voicecontrol.speech.catalog import folder_of
from voicecontrol.speech.graph import GraphBuilder
from voicecontrol.speech.parakeet.inputs import log_mel
from voicecontrol.speech.parakeet.model import conversion_of, load_parakeet
from voicecontrol.speech.parakeet.network import Network
from voicecontrol.speech.prepared import load_prepared

MODEL = SPEECH_MODELS["large"]
_BLOCK = 32  # 4-bit weights that share a scale
_DICTATING = """
import sys, voicecontrol
voicecontrol.use_one_blas_thread()
from voicecontrol import Dictation, FileSource, Listener, Recognizer, Vocabulary
from voicecontrol.matching.matcher import starter_phrases
recognizer = Recognizer(sys.argv[1])
recognizer.profile.configure({"dictation_model": sys.argv[2]})
listener = Listener(recognizer, lambda result: print(result.text, flush=True), source=FileSource(sys.argv[3]))
listener.expect(Vocabulary(starter_phrases(), Dictation("en")))
with listener:
    listener.wait()
"""


class Reference:
    """The model as its makers publish it: 32-bit weights, and greedy decoding."""

    def __init__(self) -> None:
        import torch
        from transformers import AutoProcessor, ParakeetForTDT

        torch.set_num_threads(1)
        torch.set_grad_enabled(False)
        self._processor = AutoProcessor.from_pretrained(MODEL.name, revision=MODEL.revision)
        self._model = ParakeetForTDT.from_pretrained(MODEL.name, revision=MODEL.revision).eval()

    def spectrogram(self, clip: Samples) -> Frames:
        inputs = self._processor(clip, sampling_rate=RATE)
        return np.asarray(inputs.input_features[inputs.attention_mask.bool()])

    def encode(self, clip: Samples) -> Frames:
        encoded = self._model.encoder(**self._processor(clip, sampling_rate=RATE))
        return np.asarray(self._model.encoder_projector(encoded.last_hidden_state[encoded.attention_mask.bool()]))

    def transcribe(self, clip: Samples) -> str:
        written = self._model.generate(**self._processor(clip, sampling_rate=RATE), max_new_tokens=1000)
        return str(self._processor.batch_decode(written.sequences, skip_special_tokens=True)[0])


def bare_products(prepared: Path, scratch: Path) -> Callable[[int], object]:
    """A function that multiplies so many steps by each 8-bit matrix of the encoder, and does nothing else."""
    graph, inputs = GraphBuilder({}, scratch / "products.bin"), dict[int, str]()
    corners = []
    for tensor in onnx.load(prepared / "encoder.onnx").graph.initializer:
        if tensor.data_type == onnx.TensorProto.INT8:
            if (width := tensor.dims[0]) not in inputs:
                inputs[width] = graph.input(f"steps{width}", onnx.TensorProto.UINT8)
            product = graph.op("MatMulInteger", inputs[width], onnx.numpy_helper.to_array(tensor))
            corner = graph.op("Slice", product, np.array([0, 0]), np.array([1, 1]))  # so that no product is kept
            corners.append(graph.op("Cast", corner, to=onnx.TensorProto.FLOAT))
    (scratch / "products.onnx").write_bytes(graph.finished(corners))
    session = Session(scratch / "products.onnx", threads=1)
    return lambda steps: session({name: np.ones((steps, width), np.uint8) for width, name in inputs.items()})


def with_four_bits(network: Network, prepared: Path, scratch: Path) -> Network:
    """The network with its encoder's 8-bit matrices rounded again to 4 bits, as onnxruntime's `MatMulNBits` takes."""
    model = onnx.load(prepared / "encoder.onnx")
    constants = {tensor.name: tensor for tensor in model.graph.initializer}
    for node in model.graph.node:
        if node.op_type == "DynamicQuantizeMatMul":
            matrix, scales = (constants[name] for name in node.input[1:])
            width, outputs = matrix.dims
            weights = onnx.numpy_helper.to_array(matrix) * onnx.numpy_helper.to_array(scales)
            blocks = weights.T.reshape(outputs, -1, _BLOCK)
            units = np.take_along_axis(blocks, np.abs(blocks).argmax(axis=2)[..., None], 2) / -8 + np.float32(1e-12)
            nibbles = np.clip(np.rint(blocks / units) + 8, 0, 15).astype(np.uint8)
            matrix.CopyFrom(onnx.numpy_helper.from_array(nibbles[..., ::2] | nibbles[..., 1::2] << 4, matrix.name))
            scales.CopyFrom(onnx.numpy_helper.from_array(units[..., 0], scales.name))
            layout = {"K": width, "N": outputs, "bits": 4, "block_size": _BLOCK, "accuracy_level": 4}
            node.CopyFrom(onnx.helper.make_node("MatMulNBits", node.input, node.output, domain=node.domain, **layout))
    onnx.save(model, scratch / "four_bits.onnx")
    rounded = copy.copy(network)
    rounded._encoder = Session(scratch / "four_bits.onnx", threads=1)
    return rounded


def _best_seconds(*actions: Callable[[], object]) -> list[float]:
    return [min(times) for times in seconds_in_turns(*actions, rounds=4, clock=time.process_time)]


def _print_agreement(part: str, ours: Frames, theirs: Frames) -> None:
    ours, theirs = ours.astype(np.float64), theirs.astype(np.float64)
    cosine = np.vdot(ours, theirs) / np.linalg.norm(ours) / np.linalg.norm(theirs)
    print(f"{part}: greatest difference {np.abs(ours - theirs).max():.1e}, cosine {cosine:.7f}")


def parakeet(profile: Path) -> None:
    with_models_fetched(Settings(), {"dictation_model": MODEL.name})
    folder, reference, transcriber = folder_of(MODEL), Reference(), Transcriber(MODEL.name, threads=1)
    network = load_parakeet(folder, 1).network
    products = load_prepared(conversion_of(folder), lambda prepared: bare_products(prepared, profile.parent))

    def compare(task: str, clips: list[Samples]) -> None:
        steps = [len(network.encode(clip)) for clip in clips]
        ours, theirs, encoder, bare = _best_seconds(
            lambda: [transcriber.phrase(clip, "en") for clip in clips],
            lambda: list(map(reference.transcribe, clips)),
            lambda: list(map(network.encode, clips)),
            lambda: list(map(products, steps)),
        )
        seconds = sum(map(len, clips)) / RATE
        print(
            f"writing {task} of {seconds / len(clips):.1f} s: {ours / len(clips) * 1e3:.0f} ms; "
            f"transformers takes {theirs / ours:.2f} times as long; "
            f"{ours / bare:.2f} times the bare products, and the encoder alone {encoder / bare:.2f}"
        )

    sentences = [stream(read_aloud(text, "rms"), gap=0.25) for text in SENTENCES]
    passage = stream(read_aloud(" ".join(SENTENCES), "slt"), gap=0.25)
    _print_agreement("spectrogram against the reference's", log_mel(passage), reference.spectrogram(passage))
    _print_agreement("8-bit encoder against the reference's", network.encode(passage), reference.encode(passage))
    clips = [*sentences, passage]
    same = sum(transcriber.phrase(clip, "en") == reference.transcribe(clip) for clip in clips)
    print(f"the same text as the reference's in {same} of {len(clips)} clips")
    compare("a sentence", sentences)
    compare("a passage", [passage])


def alternatives(profile: Path) -> None:
    """The encoder with 4-bit weights, and on two threads. The threads are timed by the clock."""
    with_models_fetched(Settings(), {"dictation_model": MODEL.name})
    folder, clip = folder_of(MODEL), stream(read_aloud(SENTENCES[0], "rms"), gap=0.25)
    usual, threaded = (load_parakeet(folder, threads).network for threads in (1, 2))
    rounded = load_prepared(conversion_of(folder), lambda prepared: with_four_bits(usual, prepared, profile.parent))
    eight, four = _best_seconds(lambda: usual.encode(clip), lambda: rounded.encode(clip))
    megabytes = (profile.parent / "four_bits.onnx").stat().st_size / 1e6
    print(f"encoding {len(clip) / RATE:.1f} s with 4-bit weights: {four / eight:.2f} times as long, {megabytes:.0f} MB")
    _print_agreement("4-bit encoder against the 8-bit one", rounded.encode(clip), usual.encode(clip))
    turns = seconds_in_turns(
        lambda: usual.encode(clip), lambda: threaded.encode(clip), rounds=8, clock=time.perf_counter
    )
    one, two = map(min, turns)
    print(f"encoding it on two threads: {two * 1e3:.0f} ms, against {one * 1e3:.0f} ms on one")


def _dictating(profile: Path, *said: str) -> psutil.Popen:
    """A new process that hears these phrases, and prints what it writes for each."""
    with_models_fetched(Settings(), {"dictation_model": MODEL.name})
    recording = write(profile.with_name("dictation.wav"), stream(*(read_aloud(text, "rms") for text in said)))
    command = [sys.executable, "-c", _DICTATING, profile.with_name("dictation.profile"), MODEL.name, recording]
    return psutil.Popen(command, stdout=subprocess.PIPE, text=True)


def first_word(profile: Path) -> None:
    """From the start of a process to its text for a sentence that is waiting. The model's files are in memory."""
    with _dictating(profile, SENTENCES[0]) as process:
        began = time.perf_counter()
        text = process.stdout.readline().strip()
        seconds, used = time.perf_counter() - began, process.cpu_times()
    if not text:
        sys.exit("first word: nothing was written.")
    print(f"from start to the first dictated text: {seconds:.1f} s, with {used.user + used.system:.1f} s of processor")


def dictating_memory(profile: Path) -> None:
    """The peak of a process that dictates commands, sentences, and speech that runs on for the longest utterance."""
    unbroken = " and ".join(text.rstrip(".").replace(",", "") for text in 4 * SENTENCES)
    peak = 0
    with _dictating(profile, "select line", *SENTENCES, unbroken, "undo") as process:
        while process.poll() is None:
            peak = max(peak, process.memory_info().rss)
            time.sleep(0.01)
        words = len(process.stdout.read().split())
    if process.returncode or not words:
        sys.exit("dictating: nothing was written.")
    print(f"dictating {words} words with the large model: {math.ceil(peak / 1e6)} MB at most")
