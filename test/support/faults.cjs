// Preloaded, it makes a thread fail at a JSON record that asks for it.
const { isMainThread } = require('node:worker_threads');

const { parse } = JSON;
// A module whose start function is one `unreachable`.
const TRAP = Buffer.from('0061736d01000000010401600000030201000801000a05010300000b', 'hex');

JSON.parse = (text, reviver) => {
  if (!isMainThread && String(text).includes('"FAULT exit"')) process.exit(7);
  // As on a machine that is busy with other work, time passes and the thread gets none of it.
  if (!isMainThread && String(text).includes('"FAULT pause"'))
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 3000);
  return parse(text, reviver);
};

const { trim } = String.prototype;
String.prototype.trim = function () {
  if (this.length === 10 && String(this) === 'FAULT trap') new WebAssembly.Instance(new WebAssembly.Module(TRAP));
  return trim.call(this);
};
