import { assertAtRest } from '../../../support/fixtures/assertions.js'
import { keysOn, openCells, waitForFocus } from '../../../support/fixtures/inputs.js'
import { scenario } from '../../../support/scenario.js'

/** Each runs in the page, and makes `onDrop` put the item of `#a` where `#c` was. */
const HOSTS = {
  'moves the element': [
    () => {
      callbacks.onDrop = () => c.after(a)
    },
    '#a',
  ],
  'moves the element and changes its text': [
    () => {
      callbacks.onDrop = () => {
        c.after(a)
        a.append(' (done)')
      }
    },
    '#a',
  ],
  'swaps the contents of two cells': [
    () => {
      callbacks.onDrop = () => {
        a.textContent = 'C'
        c.textContent = 'A'
      }
    },
    '#c',
  ],
  'renders every item anew a frame later': [
    () => {
      const cell = (name) => `<div id="new${name}" data-kind="cell" tabindex="0">${name}</div>`
      callbacks.onDrop = () =>
        requestAnimationFrame(() => {
          board.innerHTML = ['B', 'C', 'A'].map(cell).join('')
        })
    },
    '#newA',
  ],
  'renders the item with new text and the same data-id': [
    () => {
      a.dataset.id = '7'
      callbacks.onDrop = () => {
        board.innerHTML =
          '<p data-kind="cell" tabindex="0">B</p><p data-id="7" data-kind="cell" tabindex="0">2. A</p>'
      }
    },
    '[data-id]',
  ],
  'renders anew a grid whose data-id names the cell': [
    () => {
      a.dataset.id = '0'
      const cell = (name, index) => `<div data-id="${index}" data-kind="cell" tabindex="0">${name}</div>`
      callbacks.onDrop = () => {
        board.innerHTML = ['C', 'B', 'A'].map(cell).join('')
      }
    },
    '[data-id="2"]',
  ],
  'rebuilds the manager': [
    () => {
      callbacks.onDrop = () => {
        manager.destroy()
        c.after(a)
        window.manager = new Dragline.DragDropManager('#board', config, callbacks)
      }
    },
    '#a',
  ],
  'puts the focus elsewhere': [
    () => {
      callbacks.onDrop = () => {
        c.after(a)
        b.focus()
      }
    },
    '#b',
  ],
}

for (const [name, [install, expected]] of Object.entries(HOSTS)) {
  scenario(`the focus ends in the right place when the host ${name}`, async (page) => {
    await openCells(page)
    await page.evaluate(install)
    await keysOn(page, '#a', 'Space', 'ArrowRight', 'ArrowRight', 'Space')
    await page.frames(5)
    await waitForFocus(page, expected)
    await assertAtRest(page)
  })
}

scenario('the focus goes to the handle of an item rendered anew', async (page) => {
  await openCells(page, { content: '<button id="grip" data-drag-handle>::</button> A' })
  await page.evaluate(() => {
    const fresh = a.cloneNode(true)
    callbacks.onDrop = () => {
      a.remove()
      b.after(fresh)
    }
  })
  await keysOn(page, '#grip', 'Space', 'ArrowRight', 'Space')
  await waitForFocus(page, '#b + #a > #grip')
  await assertAtRest(page)
})
