// Chromium's scenarios again, on the engine that is compiled to JavaScript. It needs a full build.
// Files run two at a time in the order of their names, so this one runs beside WebKit's.

process.env.FALLBACK = '1'
const { runScenarios } = await import('../support/suite.js')

await runScenarios('chromium')
