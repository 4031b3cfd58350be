// Prints what each entry and each peer costs to download. With --write, it puts the table in the README.

import { readFileSync, writeFileSync } from 'node:fs'
import { parseArgs } from 'node:util'
import { brotliCompressSync } from 'node:zlib'
import { buildPackage } from './build/index.js'
import { built, bundled, gzipped } from './lib/downloads.js'
import { readJson } from './lib/json.js'
import { fromRoot } from './lib/paths.js'
import { Failure, main } from './lib/run.js'
import { ensureBuildTools } from './setup/index.js'

/** What an app imports from `dragline`. */
const IMPORTS = ['DragDropManager', 'SortableManager', 'GridManager', 'CanvasManager']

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

const { values: flags } = parseArgs({
  options: { write: { type: 'boolean' }, 'no-build': { type: 'boolean' } },
})

await main(async () => {
  const tools = ensureBuildTools()
  if (!flags['no-build']) await buildPackage(tools)
  const rows = [
    ['import', 'kB, gzip', 'kB, brotli'],
    ['---', '---', '---'],
    ...(await Promise.all(IMPORTS.map((name) => rowOf(`\`${name}\``, `export { ${name} } from 'dragline'`)))),
    await rowOf('all of them', "export * from 'dragline'"),
    await rowOf('`dragline/pointer`, which has what dnd-manager has', "export * from 'dragline/pointer'"),
    await rowOf('`dragline/lazy`, until it fetches a manager', "export * from 'dragline/lazy'"),
    ['what `dragline/lazy` fetches where WebAssembly may not run', ...sizes(built('lazy-fallback.js'))],
    ...(await Promise.all(
      PEERS.map(({ name, from, code }) =>
        rowOf(`${name} ${readJson(fromRoot('node_modules', from, 'package.json')).version}`, code),
      ),
    )),
  ]
  const table = rows.map((cells) => `| ${cells.join(' | ')} |\n`).join('')
  console.log(`\n${table}`)
  if (flags.write) writeIntoReadme(table)
})

/** @type {(name: string, code: string) => Promise<string[]>} */
async function rowOf(name, code) {
  return [name, ...sizes(await bundled(code))]
}

/** @param {Uint8Array} bytes */
function sizes(bytes) {
  return [gzipped(bytes), brotliCompressSync(bytes)].map(({ length }) => (length / 1000).toFixed(1))
}

/** @param {string} table */
function writeIntoReadme(table) {
  const file = fromRoot('README.md')
  const [readme, markers] = [readFileSync(file, 'utf8'), /(?<=<!-- sizes -->\n).*(?=<!-- \/sizes -->)/s]
  if (!markers.test(readme))
    throw new Failure('README.md has no <!-- sizes --> and <!-- /sizes --> to write between.')
  writeFileSync(file, readme.replace(markers, `\n${table}\n`))
}
