import assert from 'node:assert/strict'
import { after, before, describe, test } from 'node:test'
import { useChromium } from '../package/support/browser.js'
import { launch } from '../support/browsers.js'
import { capture, pixelAt } from '../support/fixtures/pixels.js'
import { Page } from '../support/page.js'
import {
  assertNoDrag,
  carryPast,
  eventually,
  focus,
  pointIn,
  pressKeys,
  row,
  waitForElement,
  waitForFocus,
  waitForNone,
  waitForOrder,
  waitForProperty,
  waitForRecords,
  waitForRest,
  waitToHear,
  watchStillness,
} from './support/gestures.js'
import { useProject } from './support/project.js'
import { serveFolder } from './support/servers.js'
import { snippets } from './support/snippets.js'

const MANAGERS = ['SortableManager', 'DragDropManager']
const PREVIEW = '[data-drag-preview]'
/** Picks up an item that has its own use for Space. */
const PICK_UP = 'Alt+Enter'

const todo = (id, part) => row(id, part, '#todo')
const done = (id, part) => row(id, part, '#done')
const inner = (id) => row(id, '', '#inner')

describe('among real libraries', () => {
  const files = { 'manual/sort-blocks.js': snippets('docs/component-kits.md', 'Editors').js }
  const project = useProject({ template: 'libraries', files })
  const browser = useChromium()
  let server
  before(async () => {
    await project.run('vite', 'build', '--logLevel', 'error')
    server = await serveFolder(project, 'dist')
  })
  after(() => server?.close())

  /** Plays on `address`: the name of a file in projects/libraries/pages/, then any `?variant`. */
  async function visit(page, address, play) {
    await page.openUrl(`${server.url}/${address.replace(/\?|$/, '.html$&')}`)
    await waitForElement(page, '[data-id=Plan]')
    await page.frames()
    await play(page)
    assert.deepEqual(await page.takeErrors(), [])
  }

  const testOn = (address, title, play) => test(title, () => visit(browser.page, address, play))

  /** Sorts the three tasks by mouse, then by keyboard. The parts are selectors inside an item. */
  function testSorting(address, { grip = '.name', keyTarget = '', key = 'Space', arrow = 'ArrowDown' } = {}) {
    testOn(address, 'items move by mouse', async (page) => {
      await carryPast(page, row('Plan', grip), row('Ship'))
      await page.screenshot(`libraries-${address.replace('?', '-')}`)
      await page.mouse.up()
      await waitForOrder(page, 'Build Ship Plan')
      await waitForRecords(page, 'move', ['0 → 2'])
    })

    testOn(address, `items move by ${key} and the arrows`, async (page) => {
      await focus(page, row('Plan', keyTarget))
      await pressKeys(page, key, arrow, 'Space')
      await waitForOrder(page, 'Build Plan Ship')
      await waitForFocus(page, 'tasks Plan')
    })
  }

  /** Drags a slider's thumb from 20 to 80, straying over the next row as a hand does. */
  async function slide(page, thumb, track) {
    const { x, y } = await pointIn(page, track, 0.8)
    await page.drag(thumb, { x, y: y + 60 }, { steps: 4, release: false })
    await assertNoDrag(page)
    await page.mouse.up()
  }

  /** Each row's `.open` button shows a modal dialog, which holds a list of its own. */
  function testDialog(address) {
    async function openDialog(page) {
      await page.mouse.click(row('Plan', '.open'))
      await waitForOrder(page, 'Plan Build Ship', '#inner')
    }

    testOn(address, "a row dragged by its dialog's button moves, and opens nothing", async (page) => {
      await carryPast(page, row('Plan', '.open'), row('Ship'))
      await page.mouse.up()
      await waitForOrder(page, 'Build Ship Plan')
      await waitForNone(page, PREVIEW)
      assert.deepEqual(await page.all('#inner, [data-pressed]'), [])
    })

    testOn(address, 'a list in a dialog sorts by mouse, and the dialog stays open', async (page) => {
      await openDialog(page)
      await carryPast(page, inner('Plan'), inner('Ship'))
      await page.screenshot(`libraries-${address}-dialog`)
      await page.mouse.up()
      await waitForOrder(page, 'Build Ship Plan', '#inner')
      await waitForRecords(page, 'move', ['0 → 2'])
    })

    testOn(address, 'Escape cancels a drag in a dialog, and only the next one closes it', async (page) => {
      await openDialog(page)
      await focus(page, inner('Plan'))
      await pressKeys(page, 'Space', 'ArrowDown')
      await waitForElement(page, '#inner [data-dragging]')
      await pressKeys(page, 'Escape')
      await waitForRest(page)
      await waitForOrder(page, 'Plan Build Ship', '#inner')
      await assertNoDrag(page)
      await pressKeys(page, 'Escape')
      await waitForNone(page, '#inner')
    })

    testOn(
      address,
      'announcements are in the accessibility tree before, in and after a dialog',
      async (page) => {
        async function moveAloud(item, name) {
          await focus(page, item)
          await pressKeys(page, 'Space')
          await waitToHear(page, new RegExp(`Picked up ${name}`))
          await pressKeys(page, 'ArrowDown', 'Space')
          await waitToHear(page, new RegExp(`Dropped ${name}`))
          await waitForRest(page)
        }
        await moveAloud(row('Build'), 'Build')
        await openDialog(page)
        await moveAloud(inner('Plan'), 'Plan')
        await pressKeys(page, 'Escape')
        await waitForNone(page, '#inner')
        await page.frames()
        await moveAloud(row('Ship'), 'Ship')
      },
    )
  }

  describe('MUI', () => {
    for (const manager of MANAGERS) {
      describe(`in a row of a ${manager}`, () => {
        const address = `mui?${manager}`
        testSorting(address)

        testOn(address, 'a Select opens and takes a choice', async (page) => {
          await page.mouse.click(row('Plan', '[role=combobox]'))
          await waitForElement(page, '[role=option]')
          await waitForRest(page)
          await page.mouse.click('[role=option][data-value=high]')
          await waitForProperty(page, row('Plan', '[role=combobox]'), 'textContent', 'High')
          await assertNoDrag(page)
        })

        for (const [part, from] of [
          ['thumb', '.MuiSlider-thumb'],
          ['rail', '.MuiSlider-rail'],
        ]) {
          testOn(address, `a Slider slides from its ${part}`, async (page) => {
            await slide(page, row('Plan', from), row('Plan', '.MuiSlider-root'))
            await waitForProperty(page, row('Plan', '[type=range]'), 'value', '80')
          })
        }

        testOn(address, 'a TextField takes spaces, and is left by a click on another row', async (page) => {
          await page.mouse.click(row('Plan', '[type=text]'))
          await page.keyboard.type('by noon')
          await page.mouse.click(row('Ship', '.name'))
          await waitForRecords(page, 'blur', ['by noon'])
          await assertNoDrag(page)
          assert.deepEqual(await page.all(':focus-visible'), [])
        })

        testOn(address, 'a Chip is clicked, pressed by Space and deleted', async (page) => {
          await page.mouse.click(row('Plan', '.MuiChip-label'))
          await focus(page, row('Ship', '.MuiChip-root'))
          await pressKeys(page, 'Space')
          await page.mouse.click(row('Build', '.MuiChip-deleteIcon'))
          await waitForRecords(page, 'chip', ['Plan', 'Ship'])
          await waitForRecords(page, 'delete', ['Build'])
          await assertNoDrag(page)
        })
      })
    }

    testOn('mui', 'a ClickAwayListener hears the press and the click on a sortable row', async (page) => {
      await page.mouse.click(row('Plan', '.name'))
      await waitForRecords(page, 'away', ['onMouseDown', 'onClick'])
    })

    testDialog('mui')

    for (const mode of ['light', 'dark']) {
      testOn(`mui-chips?${mode}`, `a translucent Chip keeps its ${mode} colour over red`, async (page) => {
        await page.drag(row('Plan'), '#red', { steps: 4, release: false })
        await waitForRest(page)
        await capture(page, `libraries-mui-chips-${mode}`)
        const resting = await pixelAt(page, await pointIn(page, row('Build'), 0.15))
        const carried = await pixelAt(page, await pointIn(page, PREVIEW, 0.15))
        // The preview's opacity of 0.95 lets up to 13 levels of red through.
        const isAlike = carried.every((level, channel) => Math.abs(level - resting[channel]) <= 14)
        assert.ok(isAlike, `${carried} is not like ${resting}`)
      })
    }

    describe('Tabs', () => {
      const waitForCurrent = (page, id) =>
        waitForProperty(page, '#tasks [aria-selected=true]', 'textContent', id)
      testSorting('mui-tabs', { grip: '', key: PICK_UP, arrow: 'ArrowRight' })

      testOn('mui-tabs', 'a click, the arrows and Space still choose a tab', async (page) => {
        await page.mouse.click(row('Build'))
        await waitForCurrent(page, 'Build')
        await pressKeys(page, 'ArrowRight', 'Space')
        await waitForCurrent(page, 'Ship')
        await assertNoDrag(page)
      })

      testOn('mui-tabs', 'moving a tab by mouse or keyboard does not choose it', async (page) => {
        await carryPast(page, row('Build'), row('Ship'))
        await page.mouse.up()
        await waitForOrder(page, 'Plan Ship Build')
        await focus(page, row('Ship'))
        await pressKeys(page, PICK_UP, 'ArrowLeft', 'Space')
        await waitForOrder(page, 'Ship Plan Build')
        await waitForCurrent(page, 'Plan')
      })
    })
  })

  describe('Radix', () => {
    for (const manager of MANAGERS) {
      describe(`in a row of a ${manager}`, () => {
        const address = `radix?${manager}`
        testSorting(address)

        testOn(address, 'a DropdownMenu opens by mouse and by Space', async (page) => {
          await page.mouse.click(row('Plan', '[aria-haspopup=menu]'))
          await waitForElement(page, '[role=menuitem]')
          await page.frames()
          await page.mouse.move('[role=menuitem]', { steps: 3 })
          await page.mouse.click('[role=menuitem]')
          await waitForNone(page, '[role=menu]')
          await waitForFocus(page, 'tasks Plan')
          await focus(page, row('Ship', '[aria-haspopup=menu]'))
          await pressKeys(page, 'Space')
          await waitForElement(page, '[role=menuitem]:focus')
          await pressKeys(page, 'Enter')
          await waitForRecords(page, 'archive', ['Plan', 'Ship'])
          await assertNoDrag(page)
        })

        for (const [part, from] of [
          ['thumb', '[role=slider]'],
          ['track', '.slider'],
        ]) {
          testOn(address, `a Slider slides from its ${part}`, async (page) => {
            await slide(page, row('Plan', from), row('Plan', '.slider'))
            await waitForProperty(page, row('Plan', '[role=slider]'), 'ariaValueNow', '80')
          })
        }

        testOn(address, 'a Checkbox is ticked by a click and cleared by Space', async (page) => {
          const checkbox = row('Plan', '[role=checkbox]')
          await page.mouse.click(checkbox)
          await waitForProperty(page, checkbox, 'ariaChecked', 'true')
          await pressKeys(page, 'Space')
          await waitForProperty(page, checkbox, 'ariaChecked', 'false')
          await assertNoDrag(page)
        })
      })
    }

    testDialog('radix')
  })

  describe('React Aria Components', () => {
    testSorting('react-aria')
    testDialog('react-aria')

    describe('ListBox', () => {
      const address = 'react-aria-listbox'
      testSorting(address, { grip: '', key: PICK_UP })

      testOn(address, 'a click, the arrows and Space still select an option', async (page) => {
        await page.mouse.click(row('Build'))
        await waitForProperty(page, row('Build'), 'ariaSelected', 'true')
        await pressKeys(page, 'ArrowDown', 'Space')
        await waitForProperty(page, row('Ship'), 'ariaSelected', 'true')
        await assertNoDrag(page)
      })

      testOn(address, 'moving an option by keyboard does not select it', async (page) => {
        await pressKeys(page, 'Tab', PICK_UP, 'ArrowDown', 'Space')
        await waitForOrder(page, 'Build Plan Ship')
        assert.deepEqual(await page.all('[aria-selected=true]'), [])
      })
    })
  })

  describe('Shoelace', () => {
    testSorting('shoelace', { grip: 'sl-button', keyTarget: 'sl-button' })

    testOn('shoelace', 'a switch, an input and a range work beside the handle', async (page) => {
      await page.mouse.click(row('Plan', 'sl-switch'))
      await waitForProperty(page, row('Plan', 'sl-switch'), 'checked', true)
      await page.mouse.click(row('Plan', 'sl-input'))
      await page.keyboard.type('by noon')
      await waitForProperty(page, row('Plan', 'sl-input'), 'value', 'by noon')
      await slide(page, row('Plan', 'sl-range'), row('Plan', 'sl-range'))
      await waitForProperty(page, row('Plan', 'sl-range'), 'value', 80)
    })
  })

  describe('Alpine', () => {
    testSorting('alpine')

    testOn('alpine', "an x-for row's preview shows its state, and is not initialised", async (page) => {
      await page.mouse.click(row('Plan', 'button'))
      await waitForElement(page, row('Plan', 'em'))
      await carryPast(page, row('Plan', '.name'), row('Ship'))
      const text = await page.evaluate((preview) => probe.find(preview).textContent, PREVIEW)
      assert.deepEqual(text.match(/\d+|[a-z]+/gi), ['Plan', '1', 'liked'])
      assert.equal((await page.calls('init')).length, 3)
    })
  })

  for (const [title, name] of [
    ["Vue's TransitionGroup", 'vue'],
    ["Svelte's flip and out transitions", 'svelte'],
  ]) {
    describe(title, () => {
      testOn(name, 'a drop is not played a second time', async (page) => {
        await carryPast(page, todo('Plan'), todo('Test'))
        await page.screenshot(`libraries-${name}`)
        const strayed = await watchStillness(page, [todo('Plan'), todo('Build'), todo('Test')])
        await page.mouse.up()
        await waitForOrder(page, 'Build Test Plan', '#todo')
        await waitForNone(page, PREVIEW)
        assert.deepEqual(await strayed(), {})
      })

      testOn(name, 'a card changes list by mouse', async (page) => {
        await carryPast(page, todo('Plan'), done('Ship'))
        const strayed = await watchStillness(page, [done('Ship'), done('Plan'), done('Rest')])
        await page.mouse.up()
        await waitForOrder(page, 'Ship Plan Rest', '#done')
        await waitForOrder(page, 'Build Test', '#todo')
        assert.deepEqual(await strayed(), {})
      })

      async function sendPlanAcross(page) {
        await focus(page, todo('Plan'))
        await pressKeys(page, 'Space', 'ArrowRight', 'Space')
        await waitForOrder(page, 'Plan Ship Rest', '#done')
        await waitForElement(page, todo('Plan'))
      }

      testOn(`${name}?lingering`, 'the focus follows a card, not the one that lingers', async (page) => {
        await sendPlanAcross(page)
        await waitForFocus(page, 'done Plan')
      })

      testOn(`${name}?lingering`, 'a card that lingers is not counted', async (page) => {
        await sendPlanAcross(page)
        await focus(page, todo('Build'))
        await pressKeys(page, 'Space')
        await waitToHear(page, /Picked up Build, position 1 of 2/)
        await pressKeys(page, 'ArrowDown', 'Space')
        await waitForRecords(page, 'move', ['todo 0 → done 0', 'todo 0 → todo 1'])
      })

      testOn(
        `${name}?lingering`,
        'a card sent back while it lingers is seen, focused and counted',
        async (page) => {
          await sendPlanAcross(page)
          await pressKeys(page, 'Space', 'ArrowLeft', 'Space')
          await waitForRecords(page, 'move', ['todo 0 → done 0', 'done 0 → todo 0'])
          await waitForFocus(page, 'todo Plan')
          await page.waitFor(() => document.activeElement.checkVisibility({ opacityProperty: true }))
          await focus(page, todo('Build'))
          await pressKeys(page, 'Space')
          await waitToHear(page, /Picked up Build, position 2 of 3/)
        },
      )
    })
  }

  describe('React, with a slow server', () => {
    const cards = [todo('Plan'), todo('Build'), todo('Test')]

    for (const [who, address] of [
      ['the moved row', 'react-saving'],
      ['every row', 'react-saving?every-row'],
    ]) {
      testOn(address, `the dropped order holds while ${who} shows "saving…"`, async (page) => {
        await carryPast(page, todo('Plan'), todo('Test'))
        await page.screenshot('libraries-react-saving')
        const strayed = await watchStillness(page, cards)
        await page.mouse.up()
        await waitForElement(page, todo('Plan', 'em'))
        // Longer than the 250 ms for which an order is held without a promise.
        await page.frames(30)
        await page.evaluate(() => server.accept())
        await waitForOrder(page, 'Build Test Plan', '#todo')
        assert.deepEqual(await strayed(), {})
      })
    }

    testOn('react-saving', 'a row that was not saved goes back', async (page) => {
      const boxes = () => Promise.all(cards.map((card) => page.box(card)))
      const atFirst = await boxes()
      await carryPast(page, todo('Plan'), todo('Test'))
      await page.mouse.up()
      await waitForElement(page, todo('Plan', 'em'))
      await page.evaluate(() => server.refuse())
      await eventually(boxes, atFirst)
    })

    for (const [where, arrow, list, order] of [
      ['within a list', 'ArrowDown', 'todo', 'Build Plan Test'],
      ['between lists', 'ArrowRight', 'done', 'Plan Ship Rest'],
    ]) {
      testOn(
        'react-saving?optimistic',
        `the focus survives the rollback of a move ${where}`,
        async (page) => {
          await focus(page, todo('Plan'))
          await pressKeys(page, 'Space', arrow, 'Space')
          await waitForOrder(page, order, `#${list}`)
          await waitForFocus(page, `${list} Plan`)
          await page.frames(30)
          await page.evaluate(() => server.refuse())
          await waitForOrder(page, 'Plan Build Test', '#todo')
          await waitForFocus(page, 'todo Plan')
        },
      )
    }
  })

  describe('ProseMirror', () => {
    const handle = (id) => row(id, '[data-drag-handle]')
    const waitForDocument = (page, expected) =>
      eventually(
        () => page.evaluate(() => view.state.doc.children.map((block) => block.textContent)),
        expected,
      )

    /** A frozen tab answers nothing, so each test has a time limit and a browser of its own. */
    function testInEditor(title, play) {
      test(title, { timeout: 30_000 }, async (t) => {
        const driver = await launch('chromium')
        t.after(() => driver.close())
        await visit(new Page(driver), 'prosemirror', play)
      })
    }

    testInEditor('blocks sort by mouse, and can be edited before and after', async (page) => {
      async function append(id, text) {
        await page.mouse.click(await pointIn(page, row(id, 'p'), 0.98))
        await page.keyboard.type(text)
      }
      await append('Plan', ' it')
      await carryPast(page, handle('Plan'), row('Ship'))
      await page.screenshot('libraries-prosemirror')
      await page.mouse.up()
      await waitForOrder(page, 'Build Ship Plan')
      await append('Ship', ' it')
      await waitForDocument(page, ['Build', 'Ship it', 'Plan it'])
      await waitForNone(page, `[data-dragging], [data-hovered], ${PREVIEW}`)
    })

    testInEditor('blocks sort by keyboard, and the keys type nothing', async (page) => {
      await focus(page, handle('Plan'))
      await pressKeys(page, 'Space', 'ArrowDown', 'Space')
      await waitForDocument(page, ['Build', 'Plan', 'Ship'])
      await waitForFocus(page, 'tasks Plan')
    })
  })

  describe('bottom sheets', () => {
    const sheetTop = async (page) => Math.round((await page.box('#sheet')).y)

    /** Holds the first row and carries it past the last. vaul ignores a finger for half a second after it opens. */
    async function carryByFinger(page) {
      await waitForRest(page)
      await page.evaluate(() => new Promise((resolve) => setTimeout(resolve, 500)))
      const finger = await page.touch.press(row('Plan'))
      // vaul sets `touch-action: none`, so there a drag starts by moving, and not by resting.
      if (await page.evaluate(() => location.search.startsWith('?vaul')))
        await finger.moveBy({ y: 18 }, { steps: 2 })
      await waitForElement(page, PREVIEW)
      await finger.moveBy({ y: 120 }, { steps: 6 })
      await page.frames()
      return finger
    }

    for (const library of ['vaul', 'mui', 'swipeable']) {
      testOn(
        `sheets?${library}`,
        `${library}: the sheet stands still for a drag, and closes afterwards`,
        async (page) => {
          const finger = await carryByFinger(page)
          await page.screenshot(`libraries-sheet-${library}`)
          assert.equal(await sheetTop(page), 200)
          await finger.up()
          await waitForOrder(page, 'Build Ship Plan')
          assert.equal(await sheetTop(page), 200)
          assert.deepEqual(await page.calls('close'), [])

          await page.touch.swipe('h2', { x: 400, y: 580 })
          await page.waitForCall('close')
        },
      )

      testOn(
        `sheets?${library}-shared`,
        `${library}: with exclusive false the finger pulls the sheet`,
        async (page) => {
          const finger = await carryByFinger(page)
          const top = await sheetTop(page)
          await finger.up()
          assert.ok(top > 250, `the sheet is at ${top}`)
        },
      )
    }

    // Only the whole browser starts a native drag at a long press, and then puts off the menu until the release.
    testOn('sheets?swipeable', 'a long press on a linked image opens no menu', async (page) => {
      await page.evaluate(() => {
        addEventListener('dragstart', () => probe.record('dragstart'), true)
        addEventListener('contextmenu', (event) => probe.record('menu', !event.defaultPrevented))
      })
      const session = await page.cdp()
      const press = { ...(await page.centre(row('Plan', 'img'))), button: 'left', clickCount: 1 }
      // Touches that are made from the mouse are the only ones that become long presses. They are never acknowledged.
      await session.send('Emulation.setEmitTouchEventsForMouse', { enabled: true })
      const send = (type) => session.send('Input.dispatchMouseEvent', { type, ...press }).catch(() => {})
      send('mousePressed')
      await page.waitForCall('dragstart')
      send('mouseReleased')
      await waitForRecords(page, 'menu', [false])
      await session.send('Emulation.setEmitTouchEventsForMouse', { enabled: false })
    })
  })
})
