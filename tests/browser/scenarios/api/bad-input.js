import assert from 'node:assert/strict'
import { assertNextDragWorks, assertOutcomes } from '../../../support/fixtures/assertions.js'
import { A, openBoard } from '../../../support/fixtures/board.js'
import { liveListeners, watchListeners } from '../../../support/fixtures/listeners.js'
import { scenario } from '../../../support/scenario.js'

/** Runs in the page. `attempt` gives what the constructor threw, or says that it did not. */
function defineAttempt() {
  window.attempt = (...args) => {
    try {
      new Dragline.DragDropManager(...args)
      return 'nothing was thrown'
    } catch (error) {
      return error instanceof Error ? error.message : 'what was thrown is not an Error'
    }
  }
}

/** Checks that each message from `attempts` fits every pattern, and that nothing was attached. */
async function assertRefused(page, patterns, attempts, ...args) {
  await openBoard(page, { manage: false })
  await watchListeners(page)
  await page.evaluate(defineAttempt)
  for (const message of await page.evaluate(attempts, ...args)) {
    for (const pattern of patterns) assert.match(message, pattern)
  }
  assert.deepEqual(await liveListeners(page), [])
}

scenario('a selector with no match is named in the error', (page) =>
  assertRefused(page, [/Could not find element/, /#missing/], () => [attempt('#missing', config, callbacks)]),
)

scenario('a malformed selector is named in the error', (page) =>
  assertRefused(page, [/#\[oops/], () => [attempt('#[oops', config, callbacks)]),
)

scenario('an empty ref is refused', (page) =>
  assertRefused(page, [/Ref\.current is null/], () => [attempt({ current: null }, config, callbacks)]),
)

scenario('a container of the wrong type is refused', (page) =>
  assertRefused(page, [/container/i, /element/i], () =>
    [null, undefined, 7, {}, [], { current: 7 }, new Text('text')].map((bad) =>
      attempt(bad, config, callbacks),
    ),
  ),
)

scenario('a config that is no object is refused', (page) =>
  assertRefused(page, [/config|draggableKind/], () =>
    [null, undefined, 7, 'cell'].map((bad) => attempt('#board', bad, callbacks)),
  ),
)

scenario('missing callbacks are refused', (page) =>
  assertRefused(page, [/callbacks|getItemPosition/], () =>
    [null, undefined, 7].map((bad) => attempt('#board', config, bad)),
  ),
)

scenario('a missing getItemPosition is refused', (page) =>
  assertRefused(page, [/getItemPosition/, /function/], () =>
    [undefined, null, 'id'].map((getItemPosition) => attempt('#board', config, { getItemPosition })),
  ),
)

for (const option of ['dragThreshold', 'clickThreshold', 'scrollThreshold', 'scrollSpeed']) {
  scenario(`${option} must be a number, not NaN and not negative`, (page) =>
    assertRefused(
      page,
      [new RegExp(option), /number/],
      (option) =>
        [Number.NaN, -1, -0.5, '10', true, {}, 10n].map((bad) =>
          attempt('#board', { ...config, [option]: bad }, callbacks),
        ),
      option,
    ),
  )
}

for (const option of ['cancelOnEscape', 'cancelOnPointerLeave']) {
  scenario(`${option} must be a boolean`, (page) =>
    assertRefused(
      page,
      [new RegExp(option), /boolean|true or false/],
      (option) => ['false', 0, {}].map((bad) => attempt('#board', { ...config, [option]: bad }, callbacks)),
      option,
    ),
  )
}

for (const option of ['draggableKind', 'droppableKind']) {
  scenario(`${option} must be a string or an array of strings`, (page) =>
    assertRefused(
      page,
      [new RegExp(option), /string/],
      (option) =>
        [7, true, {}, ['cell', 7]].map((bad) => attempt('#board', { ...config, [option]: bad }, callbacks)),
      option,
    ),
  )
}

scenario('unknown options are ignored, and undefined ones take their default', async (page) => {
  await openBoard(page, { manage: false })
  await page.evaluate(() => {
    const loose = { ...config, colour: -1, dragThreshold: undefined }
    window.manager = new Dragline.DragDropManager('#board', loose, callbacks)
  })
  await page.drag(A, { x: A.x + 9, y: A.y })
  await assertOutcomes(page, [['onClick', '#a', 'a']])
  await assertNextDragWorks(page)
})

scenario('hundreds of refusals leave the engine in working order', async (page) => {
  await openBoard(page)
  await page.evaluate(defineAttempt)
  await page.evaluate(() => {
    for (let round = 0; round < 500; round++) attempt('#board', { ...config, scrollSpeed: -1 }, callbacks)
  })
  await assertNextDragWorks(page)
})
