// Nothing here is for Dragline: only the frameworks' compilers and the list of pages.

import { readdirSync } from 'node:fs'
import { svelte } from '@sveltejs/vite-plugin-svelte'
import vue from '@vitejs/plugin-vue'

export default {
  plugins: [vue(), svelte({ configFile: false })],
  build: { rolldownOptions: { input: readdirSync('.').filter((file) => file.endsWith('.html')) } },
}
