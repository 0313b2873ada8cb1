// With --enable-source-maps, a stack names Docent's sources.
const assert = require('node:assert/strict');
const { wireTransport } = require('zk-docent/wire');

assert.throws(() => wireTransport({ maxReplySize: -1 }), { stack: /src\/options\.ts:\d+/ });
