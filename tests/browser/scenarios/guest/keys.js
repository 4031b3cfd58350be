import assert from 'node:assert/strict'
import { assertOutcomes } from '../../../support/fixtures/assertions.js'
import { cancelCalls, dropCalls, openBoard } from '../../../support/fixtures/board.js'
import { focus, keysOn, openCells, recordClicks } from '../../../support/fixtures/inputs.js'
import { scenario } from '../../../support/scenario.js'

const row = (tag, attributes = '') => {
  const cell = (id) => `<${tag} id="${id}" data-kind="cell" ${attributes}>${id}</${tag}>`
  return `<div id="board" style="display: flex; gap: 20px">${cell('a')}${cell('b')}</div>`
}

const defineButtons = (page) =>
  page.evaluate(() => {
    const shadows = {
      'x-button': '<button><slot></slot></button>',
      'x-title': '<style>:host { display: block }</style><slot></slot><button>x</button>',
    }
    for (const [tag, html] of Object.entries(shadows)) {
      for (const host of document.querySelectorAll(tag)) host.attachShadow({ mode: 'open' }).innerHTML = html
    }
  })

/** Records what a widget would act on, whether it listens on its element or at a framework's root. */
const recordWidget = (page) =>
  page.evaluate(() => {
    for (const target of [a, document]) {
      for (const type of ['keydown', 'keyup', 'click']) {
        target.addEventListener(type, ({ key }) => /^(Alt|Arrow)/.test(key) || probe.record('widget', type))
      }
    }
  })

/** Only Chromium's driver repeats a key. */
const REPEATS = { needs: ['cdp'] }

for (const [name, html, focused = '#a'] of [
  ['a button', row('button')],
  ['a link', row('a', 'href="#followed"')],
  ['a tab', row('div', 'role="tab" tabindex="0"')],
  ['an option', row('div', 'role="option" tabindex="0"')],
  ['a web component', row('x-button'), '#a >>> button'],
]) {
  scenario(`Alt+Enter picks up ${name}, which hears nothing of the drag`, async (page) => {
    await openBoard(page, { html })
    await defineButtons(page)
    await recordWidget(page)
    await keysOn(page, focused, 'Alt+Enter', 'ArrowRight', 'Space')
    await assertOutcomes(page, dropCalls('a', 'b'))
    assert.deepEqual(await page.calls('widget'), [])
  })
}

scenario('Space picks up an option unless its widget uses the key, even from the root', async (page) => {
  await openBoard(page, { html: row('div', 'role="option" tabindex="0"') })
  await keysOn(page, '#a', 'Space', 'Escape')
  await page.evaluate(() => document.addEventListener('keydown', (event) => event.preventDefault()))
  await keysOn(page, '#a', 'Space')
  await assertOutcomes(page, cancelCalls('a'))
})

scenario('Alt+Enter is left alone on a plain item, and on a control inside one', async (page) => {
  await openCells(page, { content: '<button id="go">Go</button>' })
  await keysOn(page, '#a', 'Alt+Enter')
  await keysOn(page, '#go', 'Alt+Enter')
  await assertOutcomes(page, [])
})

scenario("a handle that is a web component picks up by keys and by a screen reader's click", async (page) => {
  await openCells(page, { content: '<x-button id="grip" data-drag-handle>::</x-button>' })
  await defineButtons(page)
  const click = () => page.evaluate(() => probe.find('#grip >>> button').click())
  await keysOn(page, '#grip >>> button', 'Enter', 'ArrowRight', 'Space')
  await click()
  await page.keyboard.press('ArrowRight')
  await click()
  await assertOutcomes(page, [...dropCalls('a', 'b'), ...dropCalls('a', 'b')])
})

scenario("a small button in a handle's shadow root keeps its keys", async (page) => {
  await openCells(page, { content: '<x-title id="grip" data-drag-handle>Title</x-title>' })
  await defineButtons(page)
  await recordClicks(page)
  await keysOn(page, '#grip >>> button', 'Enter')
  assert.deepEqual(await page.calls(), [['click', '#grip']])
})

scenario('a held Escape cancels the drag and leaves the dialog open', REPEATS, async (page) => {
  await openBoard(page, { html: `<dialog>${row('div', 'tabindex="0"')}</dialog>` })
  await page.evaluate(() => probe.find('dialog').showModal())
  await keysOn(page, '#a', 'Space')
  for (let repeat = 0; repeat < 3; repeat++) await page.keyboard.down('Escape')
  await page.keyboard.up('Escape')
  assert.equal((await page.all('dialog[open]')).length, 1)
  await page.keyboard.press('Escape')
  await page.waitFor(() => !probe.find('dialog').open)
})

scenario('a held Enter drops, and does not click what the host then focuses', REPEATS, async (page) => {
  await openCells(page, { extra: '<button id="undo">Undo</button>' })
  await recordClicks(page)
  await page.evaluate(() => {
    callbacks.onDrop = () => undo.focus()
  })
  await keysOn(page, '#a', 'Space', 'ArrowRight')
  for (let repeat = 0; repeat < 3; repeat++) await page.keyboard.down('Enter')
  assert.deepEqual(await page.calls('click'), [])
})

scenario('the repeats of a key that began elsewhere are left to the page', async (page) => {
  await openCells(page)
  await focus(page, '#a')
  const repeat = { key: ' ', repeat: true, bubbles: true, cancelable: true }
  assert.equal(
    await page.evaluate((init) => a.dispatchEvent(new KeyboardEvent('keydown', init)), repeat),
    true,
  )
  await assertOutcomes(page, [])
})
