"""Runs kazoo for a Node process: a call on each line of input, an answer on each of output."""
import itertools
import json
import os
import sys
import threading

from kazoo.client import KazooClient
from kazoo.exceptions import LockTimeout

objects = {}
handles = itertools.count()
clients = []
output = threading.Lock()


def register(**methods):
    handle = next(handles)
    objects[handle] = methods
    return handle


def connect(connectString, sessionTimeout):
    client = KazooClient(connectString, timeout=sessionTimeout / 1000)
    clients.append(client)
    client.start(timeout=30)

    def lock(kind, path, identifier=None, extraLockPatterns=()):
        return expose(getattr(client, kind)(path, identifier, extra_lock_patterns=extraLockPatterns))

    return register(lock=lock)


def expose(lock):
    def acquire(timeout=None):
        try:
            # To kazoo a timeout of 0 does not mean "do not wait".
            return lock.acquire(blocking=timeout != 0, timeout=timeout / 1000 if timeout else None)
        except LockTimeout:
            return False

    return register(
        acquire=acquire,
        release=lock.release,
        contenders=lock.contenders,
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
