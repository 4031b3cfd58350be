// Nothing here is for Dragline: only the frameworks' compilers and the list of pages.

import { readdirSync } from 'node:fs'
import { svelte } from '@sveltejs/vite-plugin-svelte'
import vue from '@vitejs/plugin-vue'
import solid from 'vite-plugin-solid'

export default {
  plugins: [vue(), svelte({ configFile: false }), solid({ include: '*.solid.jsx' })],
  build: { rolldownOptions: { input: readdirSync('.').filter((file) => file.endsWith('.html')) } },
}
