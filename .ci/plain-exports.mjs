// Vitest's loader makes each export a getter, and V8 cannot inline a call through one. That makes the rules run several
// times slower than in the game. No export in src/ is ever reassigned, so once a module has run they can be plain values.

function flatten(exports) {
  // A cycle of imports may leave one for later.
  for (const name of Object.keys(exports))
    if (exports[name] !== undefined) Object.defineProperty(exports, name, { value: exports[name] });
  // V8 gives an object a fixed layout when it becomes a prototype.
  Object.create(exports);
}

export const plainExports = {
  name: 'plain-exports',
  enforce: 'post',
  apply: (_, { mode }) => mode === 'test',
  transform(code, id) {
    if (!/\/src\/.*\.ts$/.test(id) || id.includes('node_modules')) return undefined;
    return { code: `${code}\n;(${flatten})(__vite_ssr_exports__);`, map: null };
  },
};
