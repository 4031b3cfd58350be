// Each folder holds the same app, in one framework. Nothing here is for Dragline.

import { svelte } from '@sveltejs/vite-plugin-svelte'
import vue from '@vitejs/plugin-vue'
import solid from 'vite-plugin-solid'

const FRAMEWORKS = ['react', 'vue', 'svelte', 'solid']

export default ({ isSsrBuild }) => {
  const side = isSsrBuild ? 'server' : 'client'
  return {
    plugins: [vue(), svelte({ configFile: false }), solid({ include: 'solid/*.jsx', ssr: true })],
    build: {
      outDir: side,
      minify: false,
      reportCompressedSize: false,
      rolldownOptions: {
        input: Object.fromEntries(FRAMEWORKS.map((name) => [name, `${name}/${side}.js`])),
        output: { entryFileNames: '[name].js' },
      },
    },
  }
}
