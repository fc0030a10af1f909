"""Runs the solver that the package carries, and follows its events."""

import json
import os
import queue
import shutil
import subprocess
import sys
import threading
import warnings
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import IO, Any

from ._messages import EntropickError, EntropickWarning, InputError, NodeNotFoundError, argument_of, worded
from ._options import LEAST_NODE

SOLVER = Path(__file__).parent / "solver" / "main.js"
# A shorter search shows no progress.
QUIET_SECONDS = 1

Progress = bool | Callable[[Mapping[str, Any]], object]


@dataclass
class Outcome:
    data: dict[str, Any] = field(default_factory=dict)
    summary: dict[str, Any] = field(default_factory=dict)
    notes: list[dict[str, Any]] = field(default_factory=list)


def _lacking_node(found: str) -> NodeNotFoundError:
    return NodeNotFoundError(
        f"Entropick needs Node.js {'.'.join(map(str, LEAST_NODE))} or later, and {found}. "
        "Install it from nodejs.org or by `conda install nodejs`, or set ENTROPICK_NODE to its path."
    )


def find_node() -> str:
    # A notebook's kernel often lacks its own environment on the PATH.
    places = os.pathsep.join([os.environ.get("PATH", ""), sys.prefix, str(Path(sys.prefix, "bin"))])
    named = os.environ.get("ENTROPICK_NODE")
    node = shutil.which(named) if named else shutil.which("node", path=places) or shutil.which("nodejs")
    if node is None:
        raise _lacking_node(f"there is no program {named}" if named else "found none")
    return node


def _failure(printed: str) -> EntropickError:
    version = subprocess.run([find_node(), "--version"], capture_output=True, text=True).stdout.strip()
    if tuple(int(part) for part in version.lstrip("v").split(".")[:2] if part.isdigit()) < LEAST_NODE:
        return _lacking_node(f"{find_node()} is {version or 'another program'}")
    return EntropickError(f"The solver ended without an answer. {printed[-2000:]}")


class _ProgressLine:
    def __init__(self, progress: Progress) -> None:
        self.progress = progress
        self.width = 0

    def show(self, event: Mapping[str, Any]) -> None:
        if callable(self.progress):
            self.progress(event)
        elif self.progress and event["seconds"] >= QUIET_SECONDS:
            self.write(event["text"])

    def write(self, text: str) -> None:
        if text or self.width:
            print(f"\r{text:{self.width}}", end="" if text else "\r", file=sys.stderr, flush=True)
        self.width = len(text)


def _send(pipe: IO[bytes], text: str) -> None:
    try:
        pipe.write(f"{text}\n".encode())
        pipe.flush()
    except OSError:
        pass  # The solver has ended, and its last event says why.


def _follow(
    process: "subprocess.Popen[bytes]", problem: str, progress: Progress
) -> tuple[bytes, list[bytes], bool]:
    """Its output, its lines but for progress, and whether it was interrupted. A second interrupt is raised."""
    assert process.stdin and process.stdout and process.stderr
    stdout, stderr = process.stdout, process.stderr
    lines: queue.SimpleQueue[bytes] = queue.SimpleQueue()
    output: list[bytes] = []

    def read_events() -> None:
        for line in stderr:
            lines.put(line)
        reader.join()
        lines.put(b"")

    # Threads read, so that an interrupt loses no line.
    reader = threading.Thread(target=lambda: output.append(stdout.read()), daemon=True)
    reader.start()
    threading.Thread(target=read_events, daemon=True).start()
    _send(process.stdin, problem)
    kept: list[bytes] = []
    shown = _ProgressLine(progress)
    was_interrupted = False
    while not (kept and kept[-1] == b""):
        try:
            # On Windows, a wait without a timeout hears no interrupt.
            kept.append(lines.get(timeout=0.2))
            if kept[-1].startswith(b'{"event":"progress"'):
                shown.show(json.loads(kept.pop()))
        except queue.Empty:
            continue
        except KeyboardInterrupt:
            if was_interrupted:
                raise
            was_interrupted = True
            _send(process.stdin, "stop")
    shown.write("")
    return output[0], kept, was_interrupted


def run(words: Sequence[str], problem: Mapping[str, Any], progress: Progress) -> Outcome:
    process = subprocess.Popen(
        [find_node(), str(SOLVER), *words, "-", "--json", "--events"],
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        stderr=subprocess.PIPE,
        # Ctrl-C is for Python, which then asks the solver to stop.
        start_new_session=True,
        creationflags=getattr(subprocess, "CREATE_NEW_PROCESS_GROUP", 0),
    )
    with process:
        try:
            output, lines, was_interrupted = _follow(process, json.dumps(problem), progress)
        finally:
            process.kill()
    events = [json.loads(line) for line in lines if line.startswith(b'{"event":')]
    if was_interrupted and not output:
        raise KeyboardInterrupt
    for error in (event for event in events if event["event"] == "error"):
        text = worded(error).removeprefix("standard input: ")
        if error["code"] == "failure":
            raise EntropickError(text)
        raise InputError(text, error.get("option") and argument_of(error["option"]), error["code"])
    summaries = [event for event in events if event["event"] == "summary"]
    if not summaries:
        raise _failure(b"".join(lines).decode(errors="replace"))
    notes = list({event["text"]: event for event in events if event["event"] == "note"}.values())
    for note in notes:
        if note.get("severity") == "warning" or note["code"] == "infeasible":
            warnings.warn(worded(note), EntropickWarning, stacklevel=4)
    return Outcome(json.loads(output), summaries[0], notes)


def html_of(page: Mapping[str, Any], texts: Mapping[str, str]) -> str:
    given = json.dumps({"page": page, "texts": texts}).encode()
    process = subprocess.run([find_node(), str(SOLVER), "report"], input=given, capture_output=True)
    if process.returncode != 0:
        raise _failure(process.stderr.decode(errors="replace"))
    return process.stdout.decode()
