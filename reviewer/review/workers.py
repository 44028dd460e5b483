"""Spread chunks of work over processes, and give the results back in order."""

import gc
import os
import signal
import sys
import threading
from collections import deque
from collections.abc import Callable, Generator, Iterable, Iterator
from contextlib import redirect_stderr
from itertools import chain, islice
from typing import TYPE_CHECKING, Any, TypeVar

from reviewer import i18n
from reviewer.errors import ReviewerError
from reviewer.i18n import _

if TYPE_CHECKING:
    from concurrent.futures import Future, ProcessPoolExecutor

Item = TypeVar("Item")
Result = TypeVar("Result")

# The main process reads and writes for every worker, and cannot feed more than this.
MOST_JOBS_BY_DEFAULT = 4
FIRST_CHUNK_RECORDS = 20
CHUNK_RECORDS = 400
CHUNK_BYTES = 500_000
CHUNKS_QUEUED_PER_JOB = 4

_work: Callable[[Any], Any]


def default_jobs() -> int:
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()
    return min(cores or 1, MOST_JOBS_BY_DEFAULT)


def chunked(items: Iterable[Item], size: Callable[[Item], int]) -> Iterator[list[Item]]:
    """The first chunk is small, so that the first results come at once."""
    chunk: list[Item] = []
    weight, most = 0, FIRST_CHUNK_RECORDS
    for item in items:
        chunk.append(item)
        weight += size(item)
        if len(chunk) >= most or weight >= CHUNK_BYTES:
            yield chunk
            chunk, weight, most = [], 0, CHUNK_RECORDS
    if chunk:
        yield chunk


def ordered_map(
    work: Callable[[Item], Result], chunks: Iterable[Item], jobs: int | None
) -> Generator[tuple[Item, Result], None, None]:
    """Yield each chunk with its result. Only a few chunks are in memory at a time."""
    chunks = iter(chunks)
    jobs = jobs or default_jobs()
    # The first chunk is done here: it loads the schema, which forked workers then inherit.
    for chunk in islice(chunks, 1):
        yield chunk, work(chunk)
    ahead = list(islice(chunks, 2))
    if jobs == 1 or len(ahead) < 2:
        yield from ((chunk, work(chunk)) for chunk in chain(ahead, chunks))
    else:
        yield from _in_processes(work, chain(ahead, chunks), jobs)


def _in_processes(
    work: Callable[[Item], Result], chunks: Iterator[Item], jobs: int
) -> Iterator[tuple[Item, Result]]:
    from concurrent.futures import BrokenExecutor

    pool = _pool(work, jobs)
    queued: deque[tuple[Item, Future[Result]]] = deque()
    try:
        for chunk in chunks:
            queued.append((chunk, pool.submit(_run, chunk)))
            if len(queued) >= jobs * CHUNKS_QUEUED_PER_JOB:
                chunk, result = queued.popleft()
                yield chunk, result.result()
        while queued:
            chunk, result = queued.popleft()
            yield chunk, result.result()
    except BrokenExecutor as error:
        raise ReviewerError(_("A worker process was stopped; try again with --jobs 1.")) from error
    finally:
        pool.shutdown(cancel_futures=True)


def _pool(work: Callable[[Item], Result], jobs: int) -> "ProcessPoolExecutor":
    import multiprocessing
    from concurrent.futures import ProcessPoolExecutor

    # Forking is much the quicker, but unsafe beside other threads, such as the screen's.
    can_fork = sys.platform == "linux" and threading.active_count() == 1
    context = multiprocessing.get_context("fork" if can_fork else "spawn")
    # Spawning hands on the descriptor of standard error, and the screen's stand-in has none.
    with redirect_stderr(sys.__stderr__):
        return ProcessPoolExecutor(jobs, context, _start_worker, (work, i18n.language()))


def _start_worker(work: Callable[[Any], Any], language: str) -> None:
    global _work
    _work = work
    i18n.set_language(language)
    gc.freeze()  # or each collection would copy the pages shared with the parent
    gc.set_threshold(50_000)  # records make no cycles
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # the main process answers ctrl+C
    threading.Thread(target=_end_with_parent, daemon=True).start()


def _end_with_parent() -> None:
    import multiprocessing

    parent = multiprocessing.parent_process()
    if parent is not None:
        parent.join()
        os._exit(1)


def _run(chunk: object) -> Any:
    return _work(chunk)
