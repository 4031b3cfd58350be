// Chromium's scenarios again, on the engine that is compiled to JavaScript. It needs a full build.

process.env.FALLBACK = '1'
const { runScenarios } = await import('../support/suite.js')

await runScenarios('chromium')
