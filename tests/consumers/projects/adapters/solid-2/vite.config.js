// The test copies Solid 1's App.jsx here, and links Solid 2 in as node_modules.

import solid from '@solidjs/vite-plugin'

export default ({ isSsrBuild }) => {
  const side = isSsrBuild ? 'server' : 'client'
  return {
    plugins: [solid({ ssr: true })],
    resolve: { dedupe: ['solid-js'] },
    ssr: { noExternal: true },
    build: {
      outDir: `../${side}`,
      emptyOutDir: false,
      minify: false,
      reportCompressedSize: false,
      rolldownOptions: {
        input: `${import.meta.dirname}/${side}.js`,
        output: { entryFileNames: 'solid-2.js' },
      },
    },
  }
}
