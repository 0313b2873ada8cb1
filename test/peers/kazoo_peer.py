"""Runs kazoo for a Node process: a call on each line of input, an answer on each of output."""
import itertools
import json
import os
import sys
import threading

from kazoo.client import KazooClient
from kazoo.exceptions import LockTimeout

# By default a counter gives up at its first conflict.
PERSISTENT = {"max_tries": 10_000, "delay": 0.001, "backoff": 1}

objects = {}
handles = itertools.count()
clients = []
output = threading.Lock()


def register(**methods):
    handle = next(handles)
    objects[handle] = methods
    return handle


def connect(connectString, sessionTimeout):
    client = KazooClient(connectString, timeout=sessionTimeout / 1000, command_retry=PERSISTENT)
    clients.append(client)
    client.start(timeout=30)

    def lock(kind, path, identifier=None, extraLockPatterns=()):
        return expose(getattr(client, kind)(path, identifier, extra_lock_patterns=extraLockPatterns))

    def barrier(path):
        gate = client.Barrier(path)
        return register(
            set=gate.create,
            remove=gate.remove,
            wait=lambda timeout=None: gate.wait(None if timeout is None else timeout / 1000),
        )

    def counter(path, supportCurator=False):
        count = client.Counter(path, support_curator=supportCurator)

        def add(delta, times=1):
            for _ in range(times):
                count + delta
            return count.post_value

        return register(get=lambda: count.value, add=add)

    def election(path, identifier=None):
        # Election.run holds this lock for as long as its function runs.
        return expose(client.Election(path, identifier).lock)

    def semaphore(path, max):
        permits = client.Semaphore(path, max_leases=max)
        return expose(permits, permits.lease_holders)

    return register(lock=lock, election=election, semaphore=semaphore, barrier=barrier, counter=counter)


def expose(lock, contenders=None):
    def acquire(timeout=None):
        try:
            # To kazoo a timeout of 0 does not mean "do not wait".
            return lock.acquire(blocking=timeout != 0, timeout=timeout / 1000 if timeout else None)
        except LockTimeout:
            return False

    return register(
        acquire=acquire,
        release=lock.release,
        contenders=contenders or lock.contenders,
        held=lambda: lock.is_acquired,
    )


def answer(call):
    try:
        result = {"value": objects[call["handle"]][call["method"]](**call["args"])}
    except Exception as error:
        result = {"error": repr(error)}
    with output:
        print(json.dumps({"id": call["id"], **result}), flush=True)


register(connect=connect)
for line in sys.stdin.buffer:
    threading.Thread(target=answer, args=(json.loads(line),), daemon=True).start()
for started in clients:
    started.stop()
os._exit(0)
