"""Trains the tagger of English dictation from MiniLM, and writes it in 8 bits.

    python -m training.tagger CORPUS SHARE WORK [--minutes 15]

SHARE is the `usr/share` of Debian's wordnet-base, fortunes, dict-gcide and dict-foldoc. WORK keeps the full weights,
and a second run goes on from them.
"""

import argparse
import shutil
import time
from collections.abc import Iterator, Sequence
from pathlib import Path

import torch
from huggingface_hub import hf_hub_download
from torch import Tensor, nn
from torch.nn.functional import binary_cross_entropy_with_logits as logistic_loss
from torch.nn.utils.rnn import pad_sequence
from transformers import AutoModel

from training.tagger.examples import Example, Examples
from voicecontrol.dictation.tagger import NETWORK, PIECES, Encoded, Scores, encoded
from voicecontrol.dictation.wording import LANGUAGES

MODEL = "sentence-transformers/all-MiniLM-L6-v2"
BATCH_PIECES, RATE = 560, 3e-4
Batch = list[tuple[Example, Encoded]]


class Tagger(nn.Module):
    def __init__(self) -> None:
        super().__init__()
        bert = AutoModel.from_pretrained(MODEL, hidden_dropout_prob=0, attention_probs_dropout_prob=0)
        self.embeddings, self.layers = bert.embeddings, bert.encoder.layer
        # The pieces' vectors stay fixed, so that a word which training lacks is still like its neighbours.
        self.embeddings.word_embeddings.requires_grad_(False)
        kinds = self.embeddings.token_type_embeddings.weight.data
        kinds[1] = kinds[0]  # the second segment's vector becomes that of a capital
        self.words = nn.Linear(bert.config.hidden_size, len(Scores._fields))
        self.phrase = nn.Linear(bert.config.hidden_size, 1)

    def forward(self, pieces: Tensor, capitals: Tensor) -> tuple[Tensor, Tensor]:
        """A batch's phrases are equally long, so nothing is padded."""
        states = self.embeddings(input_ids=pieces, token_type_ids=capitals)
        for layer in self.layers:
            states = layer(states)
        return self.words(states).float(), self.phrase(states.mean(1))[:, 0].float()


def similar_words(tagger: Tagger, pieces: Path) -> dict[str, list[str]]:
    """For each common content word, those whose vectors are nearest, without its own inflections."""
    listed = pieces.read_text().splitlines()
    ids = [at for at in range(2130, 12000) if listed[at].isalpha() and len(listed[at]) > 2]
    vectors = nn.functional.normalize(tagger.embeddings.word_embeddings.weight[ids])
    nearest = (vectors @ vectors.T).topk(14).indices.tolist()
    words = [listed[at] for at in ids]
    found = {
        word: [words[at] for at in near if words[at][:3] != word[:3]] for word, near in zip(words, nearest, strict=True)
    }
    return {word: others for word, others in found.items() if others}


def batches(examples: Examples) -> Iterator[Batch]:
    waiting = dict[int, Batch]()
    while True:
        example = examples.draw()
        inputs = encoded(example.words, example.earlier, "en")
        length = len(inputs.pieces)
        waiting.setdefault(length, []).append((example, inputs))
        if len(waiting[length]) * length >= BATCH_PIECES / 2:
            yield waiting.pop(length)


def _padded(rows: Sequence[Sequence[float]]) -> Tensor:
    return pad_sequence([torch.tensor(row) for row in rows], batch_first=True)


def loss_of(tagger: Tagger, batch: Batch) -> Tensor:
    """The summed losses of the slips' CRF, of the marks and of the instructions."""
    examples, inputs = zip(*batch, strict=True)
    with torch.autocast("cpu", torch.bfloat16):
        scores, instruction = tagger(
            _padded([each.pieces for each in inputs]), _padded([each.capitals for each in inputs])
        )
    firsts = _padded([each.firsts for each in inputs])
    drop, start, end, mark = scores.gather(1, firsts[..., None].expand(-1, -1, scores.shape[-1])).unbind(-1)
    gone = _padded([each.dropped for each in examples]).float()
    around = nn.functional.pad(gone, (1, 1))
    right = (gone * (drop + start * (1 - around[:, :-2]) + end * (1 - around[:, 2:]))).sum()
    kept, dropping = torch.zeros(len(batch)), torch.full((len(batch),), -1e4)
    total = kept
    for drops, starts, ends in zip(drop.masked_fill(firsts == 0, -1e4).T, start.T, end.T, strict=True):
        dropping = torch.logaddexp(kept + starts, dropping) + drops
        kept, total = total, torch.logaddexp(total, dropping + ends)
    is_name = _padded([[each is not None for each in example.marks] for example in examples])
    is_mark = _padded([[bool(each) for each in example.marks] for example in examples]).float()
    is_instruction = torch.tensor([float(each.is_instruction) for each in examples])
    return torch.stack([
        total.sum() - right,
        2 * logistic_loss(mark[is_name], is_mark[is_name], reduction="sum"),
        logistic_loss(instruction, is_instruction, reduction="sum"),
    ])  # fmt: skip


def train(tagger: Tagger, source: Iterator[Batch], minutes: float, rate: float) -> None:
    """The rate rises and falls with the time that has passed. A step takes two batches, which differ in length."""
    learning = [weights for weights in tagger.parameters() if weights.requires_grad]
    optimizer = torch.optim.AdamW(learning, rate, betas=(0.9, 0.98), fused=True)
    began, seen, steps, mean = time.monotonic(), 0, 0, torch.zeros(3)
    while (done := (time.monotonic() - began) / 60 / minutes) < 1:
        optimizer.param_groups[0]["lr"] = rate * min(done / 0.04, 1, (1 - done) / 0.7)
        for batch in (next(source), next(source)):
            losses = loss_of(tagger, batch)
            losses.sum().backward()
            seen, mean = seen + len(batch), 0.99 * mean + 0.01 * losses.detach() / len(batch)
        nn.utils.clip_grad_norm_(learning, 1.0)
        optimizer.step()
        optimizer.zero_grad()
        if (steps := steps + 1) % 100 == 0:
            print(f"{done:.0%}: {seen} phrases; slips, marks, instructions {mean.numpy().round(3)}", flush=True)


def export(tagger: Tagger, work: Path, file: Path) -> None:
    from onnxruntime.quantization import QuantType, quantize_dynamic

    names, sample = ["pieces", "capitals"], (torch.ones(1, 9, dtype=torch.long), torch.zeros(1, 9, dtype=torch.long))
    axes = {name: {1: "length"} for name in (*names, "words")}
    torch.onnx.export(
        tagger.eval(),
        sample,
        work / NETWORK,
        input_names=names,
        output_names=["words", "phrase"],
        dynamic_axes=axes,
        dynamo=False,
    )
    # With weights of 7 bits, the sums cannot overflow on processors that lack VNNI.
    quantize_dynamic(work / NETWORK, file, weight_type=QuantType.QInt8, per_channel=True, reduce_range=True)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    for name in ("corpus", "share", "work"):
        parser.add_argument(name, type=Path)
    parser.add_argument("--minutes", type=float, default=15)
    parser.add_argument("--rate", type=float, default=RATE)
    options = parser.parse_args()
    torch.manual_seed(0)
    torch.set_num_threads(1)
    tagger, saved = Tagger(), options.work / "tagger.pt"
    pieces = Path(shutil.copyfile(hf_hub_download(MODEL, "vocab.txt"), LANGUAGES / "en" / PIECES))
    if saved.exists():
        tagger.load_state_dict(torch.load(saved, weights_only=True))
    if options.minutes:
        examples = Examples(options.corpus, options.share, similar_words(tagger, pieces), held_out=False)
        train(tagger, batches(examples), options.minutes, options.rate)
        torch.save(tagger.state_dict(), saved)
    export(tagger, options.work, LANGUAGES / "en" / NETWORK)


if __name__ == "__main__":
    main()
