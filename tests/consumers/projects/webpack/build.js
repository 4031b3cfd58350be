// Builds with webpack's defaults, and prints any warning or error.
// The version is pinned: after minifying by 5.114.1, React renders nothing, with or without Dragline.

import webpack from 'webpack'

const entry = { readme: './readme.js', slim: './slim.js', react: './react.js' }

webpack({ mode: 'production', entry, performance: false }, (error, stats) => {
  if (error) throw error
  process.stdout.write(stats.toString('errors-warnings'))
})
