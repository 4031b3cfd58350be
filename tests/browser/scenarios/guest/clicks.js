import assert from 'node:assert/strict'
import { assertOutcomes } from '../../../support/fixtures/assertions.js'
import { A, C, dropCalls, NOWHERE } from '../../../support/fixtures/board.js'
import { openCells } from '../../../support/fixtures/inputs.js'
import { assertOrder, items, openSortable } from '../../../support/fixtures/sortable.js'
import { scenario } from '../../../support/scenario.js'

const MOUSE_EVENTS = ['mousedown', 'mouseup', 'click']
const PICTURE = `data:image/svg+xml,<svg xmlns='http://www.w3.org/2000/svg' width='30' height='30'/>`

const record = (page, types) =>
  page.evaluate((types) => {
    for (const type of types) {
      addEventListener(type, (event) => event.defaultPrevented || probe.record(type, event.target))
    }
  }, types)

const focused = (page) => page.evaluate(() => document.activeElement)

const openList = (page, content = 'a', extra = '') =>
  openSortable(page, `<div id="root">${items('a b c').replace('>a<', () => `>${content}<`)}</div>${extra}`)

const MANAGERS = {
  SortableManager: openList,
  DragDropManager: (page, content, extra) => openCells(page, { content, extra }),
}

const CONTROLS = {
  'a button': '<button id="part">Go</button>',
  'a handle that is a button': '<button id="part" data-drag-handle>::</button>',
  'a switch': '<span id="part" role="switch">On</span>',
  'a select made of a div': '<span id="part" role="combobox">One</span>',
  'a focusable part': '<span id="part" tabindex="0">One</span>',
}

scenario('a click on a sortable row sends every mouse event', async (page) => {
  await openList(page)
  await record(page, MOUSE_EVENTS)
  await page.mouse.click('#a')
  assert.deepEqual(await page.callNames(), MOUSE_EVENTS)
})

for (const [name, open] of Object.entries(MANAGERS)) {
  scenario(`${name} leaves a press on any control alone`, async (page) => {
    for (const [control, content] of Object.entries(CONTROLS)) {
      await open(page, content)
      const types = ['pointerdown', ...MOUSE_EVENTS]
      await record(page, types)
      await page.mouse.click('#part')
      assert.deepEqual(await page.callNames(...types), types, control)
    }
  })

  scenario(`under ${name} a press ends an edit, and focuses the item with no ring`, async (page) => {
    await open(page, 'a', '<input id="field">')
    await record(page, ['change'])
    await page.mouse.click('#field')
    await page.keyboard.type('x')
    await page.mouse.press('#b')
    assert.deepEqual(await page.calls('change'), [['change', '#field']])
    await page.mouse.up()
    assert.equal(await focused(page), '#b')
    assert.deepEqual(await page.all(':focus-visible'), [])
  })

  scenario(`under ${name} an item that takes no focus passes it outwards`, async (page) => {
    await open(page, 'a', '<input id="field">')
    await page.evaluate(() => b.removeAttribute('tabindex'))
    await page.mouse.click('#field')
    await page.mouse.click('#b')
    assert.equal(await focused(page), '<body>')
    await page.evaluate(() => b.parentNode.setAttribute('tabindex', '-1'))
    await page.mouse.click('#b')
    assert.equal(await page.evaluate(() => document.activeElement === b.parentNode), true)
  })

  scenario(`under ${name} a menu that opens on the press gets the moves and the release`, async (page) => {
    const menu = '<div id="menu" hidden style="position: fixed; inset: 0"></div>'
    await open(page, '<button id="part" aria-haspopup="menu">More</button>', menu)
    await page.evaluate(() => {
      part.onmousedown = () => {
        part.setAttribute('aria-expanded', 'true')
        menu.hidden = false
      }
    })
    await record(page, ['mouseup'])
    await page.drag('#part', NOWHERE)
    assert.deepEqual(await page.calls('mouseup', 'onDragEnd'), [['mouseup', '#menu']])
  })

  scenario(`under ${name} a press that slips off a button does not click it`, async (page) => {
    await open(page, '<button id="part">Go</button>')
    await page.evaluate(() => part.addEventListener('click', probe.spy('click')))
    const { x, y, width } = await page.box('#part')
    await page.drag({ x: x + width - 3, y: y + 8 }, { x: x + width + 3, y: y + 8 })
    assert.deepEqual(await page.calls('click'), [])
  })

  scenario(`under ${name} a button in a closed shadow root gets its click`, async (page) => {
    await open(page, '<x-button id="part"></x-button>')
    await page.evaluate(() => {
      const shadow = part.attachShadow({ mode: 'closed' })
      shadow.innerHTML = '<button>Go</button>'
      shadow.firstChild.addEventListener('click', () => probe.record('click'))
    })
    await page.mouse.click('#part')
    assert.deepEqual(await page.callNames('click'), ['click'])
  })

  scenario(`under ${name} a press in a frame brings the keys there`, async (page) => {
    const inner = `<div id="root" style="margin: 110px">${items('a b c')}</div>`.replaceAll(
      'tabindex="0"',
      '',
    )
    await page.open('<input><iframe src="inner.html" width="600" height="400"></iframe>', {
      files: { 'inner.html': inner },
    })
    await page.waitFor(() => frames[0].Dragline)
    await page.evaluate((name) => {
      const config = { itemKind: 'item', draggableKind: 'item' }
      new frames[0].Dragline[name]('#root', config, {
        getItemPosition: () => 1,
        onDragCancel: probe.spy('cancel'),
      })
    }, name)
    await page.mouse.click('input')
    await page.drag('iframe >>> #a', 'iframe >>> #c', { release: false })
    await page.keyboard.press('Escape')
    assert.deepEqual(await page.callNames(), ['cancel'])
  })
}

for (const [name, content] of Object.entries({
  text: '<span id="part">Some words</span>',
  'a link': '<a id="part" href="#followed">A link</a>',
  'a picture': `<img id="part" src="${PICTURE}">`,
  'a handle that is a button': CONTROLS['a handle that is a button'],
})) {
  scenario(`sorting from ${name} selects nothing and starts no native drag`, async (page) => {
    await openList(page, content)
    await record(page, ['dragstart', 'click'])
    await page.drag('#part', { x: 300, y: 225 }, { steps: 30, release: false })
    assert.equal(await page.evaluate(() => String(getSelection())), '')
    await page.mouse.up()
    await assertOrder(page, { root: 'b c a' })
    assert.deepEqual(await page.calls('dragstart', 'click'), [])
    assert.equal(await page.evaluate(() => a.contains(document.activeElement)), true)
    assert.deepEqual(await page.all(':focus-visible'), [])
  })
}

scenario('a row whose text is selected still sorts', async (page) => {
  await openList(page, '<span id="part">Some words</span>')
  await page.evaluate(() => getSelection().selectAllChildren(root))
  await page.drag('#part', { x: 300, y: 225 }, { steps: 30 })
  await assertOrder(page, { root: 'b c a' })
})

scenario('the browser does not scroll a list as it would for a selection', async (page) => {
  await openSortable(page, `<div id="root">${items('a b c d e f g h')}</div>`, {
    css: '#root { height: 120px; overflow: auto }',
    config: { autoScroll: false },
  })
  await page.drag('#a', { x: 300, y: 300 }, { steps: 40, release: false })
  await page.frames(15)
  assert.equal(await page.evaluate(() => root.scrollTop), 0)
})

scenario('a sort that leaps on to a frame goes on', async (page) => {
  await openList(page, 'a', '<iframe sandbox srcdoc="Advert" width="700"></iframe>')
  await page.drag('#a', 'iframe', { steps: 1, release: false })
  await page.mouse.moveBy({ x: 5 })
  await page.waitFor(() => manager.isDragging())
  await page.mouse.up()
  await page.waitForCall('onDragEnd')
})

scenario('a host that keeps the press from focusing still gets its drag', async (page) => {
  await openCells(page, { content: '<button style="width: 100%; height: 100%">Go</button>' })
  await page.evaluate(() => a.addEventListener('pointerdown', (event) => event.preventDefault()))
  await page.drag(A, C)
  await assertOutcomes(page, dropCalls('a', 'c'))
})
