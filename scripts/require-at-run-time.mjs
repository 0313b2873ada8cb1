// Takes the place of `require` in the ES build, which bundlers read. Our sources require only optional
// packages, and a bundler that followed them would fail: they may be absent, and hold compiled addons.
import nodeModule from 'node:module';

export function requireAtRunTime(name) {
  // In a CommonJS bundle, `import.meta` is empty or names the machine that built it.
  const here = typeof __filename === 'string' ? __filename : import.meta.url;
  // webpack follows a `createRequire` that it can see.
  return Reflect.get(nodeModule, 'createRequire')(here)(name);
}
