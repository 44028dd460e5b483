"""Time commands, watch their memory, and print the results as rows of a table."""

import os
import subprocess
import sys
import threading
import time
from contextlib import contextmanager, suppress
from dataclasses import dataclass

import psutil

REVIEWER = [sys.executable, "-m", "reviewer"]
MEGABYTE = 1_000_000


@dataclass
class Cost:
    seconds: float = 0.0
    largest_process: float = 0.0  # resident megabytes
    all_processes: float = 0.0  # with shared pages counted once


def row(work, result, must, met):
    print(f"| {work} | {result} | {must} | {'yes' if met else 'NO'} |", flush=True)


def seconds(command):
    start = time.perf_counter()
    done = subprocess.run(command, stdout=subprocess.DEVNULL, stderr=subprocess.PIPE)
    elapsed = time.perf_counter() - start
    if done.returncode not in (0, 1) or b"Traceback" in done.stderr:
        sys.exit(f"{command} failed: {done.stderr.decode()[-500:]}")
    return elapsed


def best_of(rounds, *timers):
    """Take turns, so that a slow spell of the machine falls on all alike."""
    times = [[timer() for timer in timers] for _ in range(rounds)]
    return [min(column) for column in zip(*times, strict=True)]


@contextmanager
def watching():
    """Sample the memory of this process's descendants while the block runs."""
    cost, stop = Cost(), threading.Event()

    def sample():
        while not stop.wait(0.25):
            with suppress(psutil.Error):
                uses = [
                    each.memory_full_info() for each in psutil.Process().children(recursive=True)
                ]
                cost.largest_process = max(
                    [cost.largest_process, *(u.rss / MEGABYTE for u in uses)]
                )
                cost.all_processes = max(cost.all_processes, sum(u.pss for u in uses) / MEGABYTE)

    watcher = threading.Thread(target=sample)
    watcher.start()
    start = time.perf_counter()
    try:
        yield cost
    finally:
        cost.seconds = time.perf_counter() - start
        stop.set()
        watcher.join()


def cost_of(*arguments):
    """Of one `reviewer` command."""
    os.sync()  # or a command that syncs would wait for what the one before it wrote
    with watching() as cost:
        seconds([*REVIEWER, *arguments])
    return cost
