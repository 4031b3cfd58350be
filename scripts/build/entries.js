/**
 * @typedef {'esm' | 'cjs'} Format
 *
 * @typedef {object} Entry
 * @property {string} name Built from `js/<name>.ts`, and imported as `dragline/<name>`.
 * @property {Format[]} formats
 * @property {'full' | 'drag-drop' | 'grid' | 'pointer'} [engine] The one it holds. An adapter imports `dragline`, and `lazy` fetches one.
 * @property {{ file: string, global: string }} [scriptTag] Its build for a script tag.
 * @property {boolean} [hasDevelopment] Whether the `development` condition gives it the development engine.
 */

/**
 * The package's entries. After adding one, run `npm run sync-manifest`.
 *
 * @type {Entry[]}
 */
export const ENTRIES = [
  {
    name: 'index',
    formats: ['esm', 'cjs'],
    engine: 'full',
    hasDevelopment: true,
    scriptTag: { file: 'dragline.global.js', global: 'Dragline' },
  },
  { name: 'drag-drop', formats: ['esm', 'cjs'], engine: 'drag-drop', hasDevelopment: true },
  {
    name: 'grid',
    formats: ['esm', 'cjs'],
    engine: 'grid',
    hasDevelopment: true,
    scriptTag: { file: 'dragline-grid.global.js', global: 'DraglineGrid' },
  },
  // The development engine has every feature, so it would accept options that this entry refuses.
  { name: 'pointer', formats: ['esm', 'cjs'], engine: 'pointer' },
  { name: 'slim', formats: ['esm'], engine: 'full' },
  { name: 'lazy', formats: ['esm'], hasDevelopment: true },
  { name: 'react', formats: ['esm', 'cjs'] },
  { name: 'vue', formats: ['esm', 'cjs'] },
  { name: 'svelte', formats: ['esm'] },
  { name: 'solid', formats: ['esm', 'cjs'] },
]

/**
 * What `lazy` fetches where wasm may run. It is built like an entry, but the manifest does not list it.
 *
 * @type {Entry}
 */
export const LAZY_ENGINE = { name: 'lazy-engine', formats: ['esm'], engine: 'full', hasDevelopment: true }

export const EXTENSIONS = {
  esm: { code: '.js', types: '.d.ts' },
  cjs: { code: '.cjs', types: '.d.cts' },
}

/**
 * The name in dist/ of an entry's code.
 *
 * @param {string} name
 * @param {Format} format
 * @param {import('./engines.js').Engine['name']} [engine]
 */
export const codeFile = (name, format, engine) =>
  `${name}${engine === 'development' ? '.development' : ''}${EXTENSIONS[format].code}`
