// Every file in pages/ is one page. Nothing here is for Dragline.

import { readdirSync, writeFileSync } from 'node:fs'
import { parse } from 'node:path'
import { svelte } from '@sveltejs/vite-plugin-svelte'
import vue from '@vitejs/plugin-vue'

function writePage(script) {
  const file = `${parse(script).name}.html`
  writeFileSync(
    file,
    `<!doctype html><html lang="en"><meta charset="utf-8"><title>Libraries</title>
    <link rel="stylesheet" href="./page.css">
    <div id="root"></div><script type="module" src="./pages/${script}"></script>`,
  )
  return file
}

export default {
  plugins: [vue(), svelte({ configFile: false })],
  build: {
    minify: false,
    reportCompressedSize: false,
    rolldownOptions: { input: readdirSync('pages').map(writePage) },
  },
}
