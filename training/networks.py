"""Train the speech detector or the encoder.

python -m training.networks {detector,encoder} DATA/speech.npz KEYBOARD_FOLDER...
"""

import argparse
from collections.abc import Callable
from pathlib import Path

import numpy as np
import torch
from torch import Tensor, nn
from torch.nn import functional
from tqdm import trange

import voicecontrol
from training.examples import Examples
from voicecontrol.network import EMBEDDING_SIZE
from voicecontrol.signal import BANDS, Frames

WEIGHTS = Path(voicecontrol.__file__).parent / "weights"


class TrainableNetwork(nn.Module):
    """`voicecontrol.network.Network`, in PyTorch."""

    def __init__(self, inputs: int, width: int, outputs: int, dilations: list[int], *, causal: bool) -> None:
        super().__init__()
        self.dilations, self.causal = dilations, causal
        self.input = nn.Linear(inputs, width)
        self.blocks = nn.ModuleList(nn.Linear(3 * width, width) for _ in dilations)
        self.output = nn.Linear(width, outputs)

    def forward(self, inputs: Tensor) -> Tensor:
        hidden, steps = self.input(inputs), inputs.shape[1]
        for block, dilation in zip(self.blocks, self.dilations, strict=True):
            padding = (2 * dilation, 0) if self.causal else (dilation, dilation)
            padded = functional.pad(_normalised(hidden), (0, 0, *padding))
            taps = [padded[:, tap * dilation : tap * dilation + steps] for tap in range(3)]
            hidden = hidden + block(torch.cat(taps, dim=-1)).relu()
        return self.output(_normalised(hidden))

    def save(self, path: Path) -> None:
        weights = {name: value.numpy().T.astype(np.float16, order="C") for name, value in self.state_dict().items()}
        np.savez_compressed(path, dilations=self.dilations, **weights)


def _normalised(hidden: Tensor) -> Tensor:
    return hidden * torch.rsqrt(hidden.square().mean(dim=-1, keepdim=True) + 1e-5)


def detector_loss(outputs: Tensor, batch: dict[str, Tensor]) -> Tensor:
    return functional.binary_cross_entropy_with_logits(outputs[..., 0], batch["speech"])


def encoder_loss(outputs: Tensor, batch: dict[str, Tensor]) -> Tensor:
    embedding, mask, speech = outputs.split([EMBEDDING_SIZE, BANDS, 1], dim=-1)
    weight = batch["embedding"].any(dim=-1) * (0.3 + batch["speech"])
    phonetic = ((embedding - batch["embedding"]).square().mean(dim=-1) * weight).sum() / weight.sum()
    floor = batch["clean"].amax(dim=(1, 2), keepdim=True) * 3e-4 + 1e-9
    cleaned = torch.log10(batch["heard"] * mask.sigmoid().square() + floor)
    spectral = (cleaned - torch.log10(batch["clean"] + floor)).square().mean()
    return phonetic + spectral + 0.3 * detector_loss(speech, batch)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("network", choices=["detector", "encoder"])
    parser.add_argument("speech", type=Path)
    parser.add_argument("keyboards", type=Path, nargs="+", help="folders of single key sounds")
    parser.add_argument("--batches", type=int, default=7000)
    args = parser.parse_args()
    torch.manual_seed(0)
    examples = Examples(args.speech, args.keyboards, np.random.default_rng(0))
    next_batch: Callable[[], dict[str, Frames]]
    if args.network == "detector":
        model = TrainableNetwork(4 * BANDS, 64, 1, [1, 2, 4, 8, 16], causal=True)
        next_batch, loss_of = examples.for_detector, detector_loss
    else:
        model = TrainableNetwork(6 * BANDS, 224, EMBEDDING_SIZE + BANDS + 1, [1, 1, 2, 3, 1, 2, 3, 1], causal=False)
        next_batch, loss_of = examples.for_encoder, encoder_loss
    optimiser = torch.optim.AdamW(model.parameters(), weight_decay=0.05, betas=(0.9, 0.98), fused=True)
    schedule = torch.optim.lr_scheduler.OneCycleLR(
        optimiser, 3e-3, total_steps=args.batches, pct_start=0.05, cycle_momentum=False
    )
    losses = []
    for index in (progress := trange(args.batches, mininterval=20)):
        batch = {name: torch.from_numpy(value) for name, value in next_batch().items()}
        with torch.autocast("cpu", torch.bfloat16):
            outputs = model(batch["inputs"])
        loss = loss_of(outputs.float(), batch)
        optimiser.zero_grad()
        loss.backward()
        nn.utils.clip_grad_norm_(model.parameters(), 1)
        optimiser.step()
        schedule.step()
        losses.append(loss.item())
        if (index + 1) % 500 == 0 or index + 1 == args.batches:
            progress.set_postfix(loss=np.mean(losses[-500:]))
            model.save(WEIGHTS / f"{args.network}.npz")


if __name__ == "__main__":
    main()
