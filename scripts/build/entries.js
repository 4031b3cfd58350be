/**
 * @typedef {object} Entry
 * @property {string} name Built from `js/<name>.ts`, and imported as `dragline/<name>`.
 * @property {('esm' | 'cjs')[]} formats
 * @property {boolean} [ownsEngine] Without it, the entry imports `./index.js` and shares that engine.
 */

/**
 * The package's entries. After adding one, run `npm run sync-manifest`.
 *
 * @type {Entry[]}
 */
export const ENTRIES = [
  { name: 'index', formats: ['esm', 'cjs'], ownsEngine: true },
  { name: 'slim', formats: ['esm'], ownsEngine: true },
  { name: 'react', formats: ['esm', 'cjs'] },
]

export const EXTENSIONS = {
  esm: { code: '.js', types: '.d.ts' },
  cjs: { code: '.cjs', types: '.d.cts' },
}
