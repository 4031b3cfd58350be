import assert from 'node:assert/strict'
import { readFileSync } from 'node:fs'
import { describe, test } from 'node:test'
import { useProject } from './support/project.js'
import { snippets } from './support/snippets.js'

const recipe = (heading) => snippets('docs/testing.md', heading).js
const TESTS = [
  ...['Move from code', 'Sort by keyboard', 'Drag by pointer'].map(recipe),
  readFileSync(new URL('projects/runners/with-react.js', import.meta.url), 'utf8'),
].join('\n')

const REACT_IMPORTS = {
  react: 'React',
  'react-dom/client': '{ createRoot }',
  dragline: '{ applyMove }',
  'dragline/react': '{ useSortable }',
}
const testFile = (runner, importLine) =>
  [recipe(runner), ...Object.entries(REACT_IMPORTS).map(importLine), TESTS].join('\n')

describe('the recipe in docs/testing.md', () => {
  const project = useProject({
    files: {
      'jest.test.cjs': testFile('Jest', ([from, names]) => `const ${names} = require('${from}')`),
      'vitest.test.js': testFile('Vitest', ([from, names]) => `import ${names} from '${from}'`),
    },
  })

  test('passes under Jest, with nothing logged', async () => {
    const printed = await project.run('jest', '--no-cache', '--no-watchman', 'jest.test.cjs')
    assert.match(printed, /Tests: +4 passed, 4 total/)
    assert.doesNotMatch(printed, /console\.|did not exit/)
  })

  test('passes under Jest on the development build', async () => {
    const options = JSON.stringify({ customExportConditions: ['browser', 'development'] })
    const printed = await project.run(
      'jest',
      '--no-cache',
      '--no-watchman',
      `--testEnvironmentOptions=${options}`,
      'jest.test.cjs',
    )
    assert.match(printed, /Tests: +4 passed, 4 total/)
    assert.doesNotMatch(printed, /console\.|did not exit/)
  })

  test('passes under Vitest, with nothing logged', async () => {
    const printed = await project.run('vitest', 'run', 'vitest.test.js')
    assert.match(printed, /Tests +4 passed \(4\)/)
    assert.doesNotMatch(printed, /stderr|Unhandled|Not implemented/)
  })
})
