import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { gzipSync } from 'node:zlib'

/** What a page downloads for each way of loading Dragline. */
export const DOWNLOADS = {
  dragline: ['index.js'],
  'dragline/drag-drop': ['drag-drop.js'],
  'dragline/grid': ['grid.js'],
  'dragline/pointer': ['pointer.js'],
  'dragline/slim': ['slim.js', 'dragline.wasm'],
  'dragline/lazy': ['lazy.js'],
  'lazy engine': ['lazy-engine.js'],
  'lazy fallback': ['lazy-fallback.js'],
  'script tag': ['dragline.global.js'],
}

/** @type {(dist: string, file: string) => number} */
export const gzippedSize = (dist, file) => gzipSync(readFileSync(join(dist, file)), { level: 9 }).length

/** @param {string} dist */
export function printSizes(dist) {
  for (const [name, files] of Object.entries(DOWNLOADS)) {
    const sizes = files.map((file) => gzippedSize(dist, file))
    const total = sizes.reduce((sum, size) => sum + size)
    const parts = files.map((file, index) => (files.length > 1 ? `${file} ${kilobytes(sizes[index])}` : file))
    console.log(`${name.padEnd(19)}${kilobytes(total).padStart(9)} gzipped  (${parts.join(' + ')})`)
  }
}

/** @param {number} bytes */
const kilobytes = (bytes) => `${(bytes / 1000).toFixed(2)} kB`
