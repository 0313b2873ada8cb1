const { parentPort, workerData } = require('node:worker_threads');
const { require: requireSource } = require('tsx/cjs/api');

const { startProxy } = requireSource('../../packages/testing/src/proxy/proxy.ts', __filename);
const { calls, done } = workerData;
const proxies = new Map();

async function start(target) {
  const proxy = await startProxy(target);
  proxies.set(proxy.port, proxy);
  return proxy.port;
}

calls.on('message', ({ id, port, method, argument }) => {
  try {
    Promise.resolve(
      method === 'start' ? start(argument) : proxies.get(port)[method](argument),
    ).then(
      (value) => parentPort.postMessage({ id, value }),
      (error) => parentPort.postMessage({ id, error: error.message }),
    );
  } catch (error) {
    calls.postMessage(error.message);
  }
  Atomics.store(done, 0, id);
  Atomics.notify(done, 0);
});
parentPort.postMessage('ready');
