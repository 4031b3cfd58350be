// Prints what each entry and each peer costs to download. With --write, it puts the table in the README.

import { readFileSync, writeFileSync } from 'node:fs'
import { parseArgs } from 'node:util'
import { brotliCompressSync, gzipSync } from 'node:zlib'
import { buildPackage } from './build/index.js'
import { readJson } from './lib/json.js'
import { fromRoot, ROOT } from './lib/paths.js'
import { Failure, main } from './lib/run.js'
import { ensureBuildTools } from './setup/index.js'

/** Each row's name, its use, the files that load with the page, and the one that is fetched later. */
const ENTRIES = [
  { name: '`dragline`', use: 'it should drag from the first frame', files: ['index.js'] },
  { name: '`dragline/lazy`', use: 'the page should load first', files: ['lazy.js'], later: 'lazy-engine.js' },
  { name: '`dragline/lazy`', use: 'WebAssembly may not run', files: ['lazy.js'], later: 'lazy-fallback.js' },
  { name: '`dragline/drag-drop`', use: 'you do not sort', files: ['drag-drop.js'] },
  { name: '`dragline/pointer`', use: 'you want what dnd-manager does', files: ['pointer.js'] },
  { name: '`dragline/grid`', use: 'you build a dashboard', files: ['grid.js'] },
  { name: '`dragline/slim`', use: 'you want a `.wasm` file', files: ['slim.js', 'dragline.wasm'] },
]

/** What bench/page/subjects/ imports from each. */
const PEERS = [
  {
    name: 'dnd-kit',
    from: '@dnd-kit/dom',
    code: "export { DragDropManager } from '@dnd-kit/dom'; export { Sortable } from '@dnd-kit/dom/sortable'",
  },
  { name: 'SortableJS', from: 'sortablejs', code: "export { default } from 'sortablejs'" },
  {
    name: 'Pragmatic drag and drop',
    from: '@atlaskit/pragmatic-drag-and-drop',
    code: "export { draggable, dropTargetForElements } from '@atlaskit/pragmatic-drag-and-drop/element/adapter'",
  },
]

/** @type {((bytes: Buffer) => Buffer)[]} Both are at their highest level. */
const COMPRESSORS = [(bytes) => gzipSync(bytes, { level: 9 }), (bytes) => brotliCompressSync(bytes)]

const { values: flags } = parseArgs({
  options: { write: { type: 'boolean' }, 'no-build': { type: 'boolean' } },
})

await main(async () => {
  const tools = ensureBuildTools()
  if (!flags['no-build']) await buildPackage(tools)
  const rows = [
    ['import', 'when', 'kB, gzip', 'kB, brotli'],
    ['---', '---', '---', '---'],
    ...ENTRIES.map(entryRow),
    ...(await Promise.all(PEERS.map(peerRow))),
  ]
  const table = rows.map((cells) => `| ${cells.join(' | ')} |\n`.replace('|  |', '| |')).join('')
  console.log(`\n${table}`)
  if (flags.write) writeIntoReadme(table)
})

/** @param {(typeof ENTRIES)[number]} entry */
function entryRow({ name, use, files, later }) {
  /** @param {string[]} files */
  const sizesOf = (files) => sizes(files.map((file) => readFileSync(fromRoot('pkg/dist', file))))
  const deferred = later && sizesOf([later])
  return [
    name,
    use,
    ...sizesOf(files).map((size, nth) => (deferred ? `${size}, then ${deferred[nth]}` : size)),
  ]
}

/** @param {(typeof PEERS)[number]} peer */
async function peerRow({ name, from, code }) {
  // Imported late: in a fresh clone, they are installed by the same process.
  const [{ build }, { minify }] = await Promise.all([import('esbuild'), import('terser')])
  const { outputFiles } = await build({
    stdin: { contents: code, resolveDir: ROOT },
    bundle: true,
    minify: true,
    format: 'esm',
    target: 'es2022',
    write: false,
  })
  const minified = await minify(outputFiles[0].text, { module: true, format: { comments: false } })
  const { version } = readJson(fromRoot('node_modules', from, 'package.json'))
  return [`${name} ${version}`, '', ...sizes([Buffer.from(minified.code ?? '')])]
}

/**
 * The files' total in kilobytes, under each compressor.
 *
 * @param {Buffer[]} files
 */
function sizes(files) {
  return COMPRESSORS.map((compress) =>
    (files.reduce((sum, file) => sum + compress(file).length, 0) / 1000).toFixed(1),
  )
}

/** @param {string} table */
function writeIntoReadme(table) {
  const file = fromRoot('README.md')
  const [readme, markers] = [readFileSync(file, 'utf8'), /(?<=<!-- sizes -->\n).*(?=<!-- \/sizes -->)/s]
  if (!markers.test(readme))
    throw new Failure('README.md has no <!-- sizes --> and <!-- /sizes --> to write between.')
  writeFileSync(file, readme.replace(markers, `\n${table}\n`))
}
