import { basename } from 'node:path'
import { MANAGERS } from './engines.js'

/**
 * @typedef {'esm' | 'cjs'} Format
 *
 * @typedef {object} Entry
 * @property {string} name Built from `js/<name>.ts`, and imported as `dragline/<name>`.
 * @property {Format[]} formats
 * @property {boolean} [hasDevelopment] Whether the `development` condition gives it the development engine.
 */

/**
 * The package's entries. After adding one, run `npm run sync-manifest`.
 *
 * @type {Entry[]}
 */
export const ENTRIES = [
  { name: 'index', formats: ['esm', 'cjs'], hasDevelopment: true },
  { name: 'drag-drop', formats: ['esm', 'cjs'], hasDevelopment: true },
  { name: 'grid', formats: ['esm', 'cjs'], hasDevelopment: true },
  // The development engine has every feature, so it would accept options that this entry refuses.
  { name: 'pointer', formats: ['esm', 'cjs'] },
  { name: 'slim', formats: ['esm'] },
  { name: 'lazy', formats: ['esm'], hasDevelopment: true },
  { name: 'react', formats: ['esm', 'cjs'] },
  { name: 'vue', formats: ['esm', 'cjs'] },
  { name: 'svelte', formats: ['esm'] },
  { name: 'solid', formats: ['esm', 'cjs'] },
]

export const ADAPTERS = ENTRIES.filter(({ name }) => ['react', 'vue', 'svelte', 'solid'].includes(name))

/** Each of these modules of js/ is a file of its own, so that a bundler can leave it out, or load it later. */
export const MODULES = [
  'index',
  'drag-drop',
  'grid',
  'drag-drop-manager',
  'sortable-manager',
  'grid-manager',
  'canvas-manager',
  'grid-area',
  'data/apply-move',
]

/** Each script tag has one wasm module, with these of the managers. */
export const SCRIPT_TAGS = [
  { source: 'script-tag', file: 'dragline.global.js', global: 'Dragline', managers: ['targets', 'sort'] },
  { source: 'grid', file: 'dragline-grid.global.js', global: 'DraglineGrid', managers: ['grid'] },
  { source: 'index', file: 'dragline-all.global.js', global: 'Dragline', managers: Object.keys(MANAGERS) },
]

export const EXTENSIONS = {
  esm: { code: '.js', types: '.d.ts' },
  cjs: { code: '.cjs', types: '.d.cts' },
}

/** @type {(name: string, format: Format, isDevelopment?: boolean) => string} The name in dist/ of a module's code. */
export const codeFile = (name, format, isDevelopment) =>
  `${basename(name)}${isDevelopment ? '.development' : ''}${EXTENSIONS[format].code}`
