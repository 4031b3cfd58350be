import assert from 'node:assert/strict'
import axe from 'axe-core'
import { focus, waitForFocus } from '../../../support/fixtures/inputs.js'
import { liveListeners, watchListeners } from '../../../support/fixtures/listeners.js'
import {
  assertOrder,
  board,
  items,
  list,
  openSortable,
  renderFromData,
} from '../../../support/fixtures/sortable.js'
import { scenario } from '../../../support/scenario.js'

const SPACE_HINT = 'Press Space to pick up.'
const TWO = board(list('one', items('a b c d e')), list('two', items('x y')))
const row = (id, content = id, attributes = '') =>
  `<div id="${id}" data-id="${id}" data-kind="item" ${attributes}>${content}</div>`

/** Opens `html` between the fields `#before` and `#after`, without the fixtures' `tabindex`. */
const open = (page, html, { config, css } = {}) =>
  openSortable(page, `<input id="before">${html.replaceAll(' tabindex="0"', '')}<input id="after">`, {
    css,
    config: { focusable: true, animation: 0, ...config },
  })

const focusedId = (page) =>
  page.evaluate(() => {
    let focused = document.activeElement
    while (focused.shadowRoot?.activeElement) focused = focused.shadowRoot.activeElement
    return focused.id
  })

/** Presses each key, and compares where the focus is after each. Arrows are named without `Arrow`. */
async function assertPath(page, keys, expected) {
  const path = []
  for (const key of keys.split(' ')) {
    await page.keyboard.press(key.replace(/(Up|Down|Left|Right)$/, 'Arrow$1'))
    path.push(await focusedId(page))
  }
  assert.equal(path.join(' '), expected)
}

async function assertTabOrder(page, expected) {
  await focus(page, '#before')
  await assertPath(page, `${expected} after`.trim().replace(/\S+/g, 'Tab'), `${expected} after`.trim())
}

const assertStops = async (page, ...expected) => assert.deepEqual(await page.all('[tabindex="0"]'), expected)

/** The text that `aria-describedby` leads to. */
const description = (page, selector) =>
  page.evaluate((selector) => {
    const element = probe.find(selector)
    const ids = element.getAttribute('aria-describedby')?.split(' ') ?? []
    return ids.map((id) => element.getRootNode().getElementById(id).textContent).join(' ')
  }, selector)

scenario('each list is one tab stop, which stays where the arrows left it', async (page) => {
  await open(page, TWO)
  await assertTabOrder(page, 'a x')
  await assertPath(page, 'Shift+Tab Shift+Tab Down Down Up End Down Home Up Right', 'x a b c b e e a a a')
  await assertPath(page, 'Down Shift+Down Control+End Tab Shift+Tab', 'b b b x b')
  await assertStops(page, '#b', '#x')
})

// Firefox makes any scroller a stop of its own, unless it has a `tabindex` of -1.
scenario('set-up changes one item of 10,000, and End scrolls to the last', async (page) => {
  const ids = Array.from({ length: 10_000 }, (_, index) => `r${index}`).join(' ')
  await open(page, `<div id="root" tabindex="-1">${items(ids)}</div>`, {
    css: '#root { height: 300px; overflow: auto }',
    config: { focusable: false },
  })
  const { changed, read } = await page.evaluate(() => {
    const observer = new MutationObserver(() => {})
    observer.observe(document, { attributes: true, childList: true, subtree: true })
    const [read, { getAttribute }] = [new Set(), Element.prototype]
    Element.prototype.getAttribute = function (name) {
      read.add(this)
      return getAttribute.call(this, name)
    }
    manager.update({ focusable: true })
    Element.prototype.getAttribute = getAttribute
    return { changed: [...new Set(observer.takeRecords().map(({ target }) => target))], read: read.size }
  })
  assert.deepEqual(changed, ['#r0'])
  assert.ok(read < 10, `${read} elements were read`)
  await assertTabOrder(page, 'r0')
  await assertPath(page, 'Shift+Tab End Up', 'r0 r9999 r9998')
  const [view, last] = [await page.box('#root'), await page.box('#r9998')]
  assert.ok(last.y >= view.y && last.y + last.height <= view.y + view.height + 1)
})

const GRID = 'display: grid; grid-template-columns: repeat(3, 1fr)'
for (const [name, style, keys, path] of [
  ['a row', 'display: flex', 'Right Right Down Left End', 'b c c b e'],
  ['a right-to-left row', 'display: flex; direction: rtl', 'Left Left Right Home', 'b c b a'],
  ['a grid', GRID, 'Down Right Up Right Down Left', 'd e b c e d'],
  ['a right-to-left grid', `${GRID}; direction: rtl`, 'Left Down Right Up', 'b e d a'],
]) {
  scenario(`in ${name}, arrows go where they point`, async (page) => {
    await open(page, `<div id="root" style="${style}">${items('a b c d e')}</div>`)
    await focus(page, '#a')
    await assertPath(page, keys, path)
  })
}

scenario('a tree is one stop, and its shown rows come in reading order', async (page) => {
  const b = row('b', `b${list('in-b', items('c'))}`)
  const d = row('d', `d${list('in-d', items('hidden'), 'hidden')}`)
  const tree = row('a', `a${list('in-a', b + d)}`) + row('e', `e${list('in-e', items('f'))}`)
  await open(page, `<div id="root">${tree}</div>`, {
    css: '#root [data-kind] { height: auto; width: auto; min-height: 24px }',
  })
  await assertTabOrder(page, 'a')
  await assertPath(page, 'Shift+Tab Down Down Down Down Up Up Left End Home', 'a b c d e d c c f a')
  await assertStops(page, '#a')
})

scenario('handles that are buttons make one stop, and others leave the focus to the item', async (page) => {
  const handled = (ids, handle) => [...ids].map((id) => row(id, handle(id) + id)).join('')
  const buttons = handled(
    'abcd',
    (id) => `<b data-drag-handle><button id="${id}h" data-drag-handle>⠿</button></b>`,
  )
  const spans = handled('xy', () => '<span data-drag-handle aria-hidden="true">⠿</span>')
  await open(page, board(list('one', buttons), list('two', spans)))
  await assertTabOrder(page, 'ah x')
  await focus(page, '#ah')
  await assertPath(page, 'Down Shift+Tab', 'bh before')
  await focus(page, '#bh')
  assert.equal(await description(page, '#bh'), SPACE_HINT)
  await assertPath(page, 'Space Down Space Tab Space Down Space', 'bh bh bh x x x x')
  await assertOrder(page, { one: 'a c b d', two: 'y x' })
  await page.waitFor(() => document.querySelectorAll('[tabindex]').length === 2)
})

scenario('controls in an item keep their keys and their places in the tab order', async (page) => {
  const controls = '<input id="field" value="text" size="4"><input id="box" type="checkbox">'
  await open(page, `<div id="root">${row('a')}${row('b', controls)}${row('c')}</div>`)
  await focus(page, '#field')
  await assertPath(page, 'Down Home', 'field field')
  assert.equal(await page.evaluate(() => field.selectionStart), 0)
  await focus(page, '#box')
  await assertPath(page, 'Up End', 'box box')
  await assertStops(page, '#b')
})

scenario('an arrow that the page uses, even at its root, moves nothing', async (page) => {
  await open(page, TWO)
  await page.evaluate(() =>
    document.addEventListener('keydown', (event) => event.key === 'ArrowDown' && event.preventDefault()),
  )
  await focus(page, '#a')
  await assertPath(page, 'Down End', 'a e')
})

scenario('a click moves the stop', async (page) => {
  await open(page, TWO)
  await page.mouse.click('#c')
  await assertPath(page, 'Down', 'd')
  await assertStops(page, '#d', '#x')
})

scenario('the hint names the key that works, and a locked item is reached but has none', async (page) => {
  const attributes = { b: 'data-locked', c: 'role="button"' }
  await open(page, `<div id="root">${items('a b c', attributes)}</div>`)
  await focus(page, '#a')
  assert.equal(await description(page, '#a'), SPACE_HINT)
  await assertPath(page, 'Down', 'b')
  assert.deepEqual(await page.all('[aria-describedby]'), [])
  await page.evaluate(() => b.removeAttribute('data-locked'))
  assert.equal(await description(page, '#b'), SPACE_HINT)
  await assertPath(page, 'Down Alt+Enter Up Space', 'c c c c')
  assert.equal(await description(page, '#c'), 'Press Alt+Enter to pick up.')
  await assertOrder(page, { root: 'a c b' })
})

scenario('update translates the hint, silences it and turns the option off and on', async (page) => {
  await open(page, TWO)
  await focus(page, '#a')
  await page.evaluate(() =>
    manager.update({ announcements: { hint: ({ element, key }) => `<b>${element.id}</b> mit ${key}` } }),
  )
  assert.equal(await description(page, '#a'), '<b>a</b> mit Space')
  for (const config of [{ disabled: true }, { keyboard: false }, { announcements: false }]) {
    await page.evaluate((config) => manager.update({ disabled: false, keyboard: true, ...config }), config)
    await assertPath(page, 'Down Up', 'b a')
    assert.equal(await description(page, '#a'), '')
  }
  await page.evaluate(() => manager.update({ focusable: false }))
  await assertTabOrder(page, '')
  await page.evaluate(() => manager.update({ focusable: true }))
  await assertTabOrder(page, 'a x')
})

scenario("the host's tabindex and description are kept, and destroy leaves no trace", async (page) => {
  const own =
    row('a', 'a', 'tabindex="-1" aria-describedby="note"') + row('b', 'b', "tabindex='0'") + row('c')
  await open(page, `<p id="note">Due today.</p>${board(list('one', own), list('two', items('x')))}`, {
    config: { focusable: false },
  })
  const markup = () => page.evaluate(() => document.body.innerHTML)
  const before = await markup()
  await watchListeners(page)
  await page.evaluate(() => manager.update({ focusable: true }))
  await assertTabOrder(page, 'a b x')
  await focus(page, '#a')
  await assertPath(page, 'Down Down Home', 'b c a')
  assert.equal(await description(page, '#a'), `Due today. ${SPACE_HINT}`)
  await page.evaluate(() => manager.destroy())
  assert.equal(await markup(), before)
  assert.deepEqual(await liveListeners(page), [])
})

scenario('a hint that destroys the manager leaves nothing behind', async (page) => {
  await open(page, TWO)
  await page.evaluate(() => manager.update({ announcements: { hint: () => manager.destroy() ?? 'Gone' } }))
  await focus(page, '#a')
  assert.deepEqual(await page.all('[tabindex], [aria-describedby], #dragline-hint'), [])
})

scenario('when the focused item is removed, its neighbour has the stop and the focus', async (page) => {
  await open(page, TWO)
  await focus(page, '#a')
  await assertPath(page, 'Down Down', 'b c')
  await page.evaluate(() => c.remove())
  await waitForFocus(page, '#d')
  await assertPath(page, 'End', 'e')
  await page.evaluate(() => e.remove())
  await waitForFocus(page, '#d')
  await assertStops(page, '#d', '#x')
})

scenario(
  'lists that are rendered anew keep their stops, and take back only a focus they had',
  async (page) => {
    await open(page, TWO)
    const render = () =>
      page.evaluate(
        (html) => {
          root.innerHTML = html
        },
        list('one', row('a') + row('b')) + list('two', row('x') + row('y')),
      )
    await focus(page, '#x')
    await assertPath(page, 'Down', 'y')
    await render()
    await waitForFocus(page, '#y')
    assert.equal(await description(page, '#y'), SPACE_HINT)
    await page.mouse.click({ x: 700, y: 500 })
    await render()
    await page.frames(3)
    assert.equal(await focusedId(page), '')
    await assertStops(page, '#a', '#y')
  },
)

scenario('a list that is empty, hidden or added later is a stop once it shows an item', async (page) => {
  await open(page, board(list('one', ''), list('two', items('x y'), 'class="shut"')), {
    css: '.shut, .filtered #x { display: none }',
  })
  await assertTabOrder(page, '')
  await page.evaluate(
    (html) => {
      one.innerHTML = html[0]
      root.insertAdjacentHTML('beforeend', html[1])
      two.className = ''
    },
    [row('a') + row('b'), list('three', row('m'))],
  )
  await assertStops(page, '#a', '#x', '#m')
  await page.evaluate(() => root.classList.add('filtered'))
  await assertTabOrder(page, 'a y m')
})

for (const [name, render] of [
  ['moved by the engine', null],
  ['moved by the host', { keyed: true }],
  ['made anew by the host', { keyed: false }],
]) {
  scenario(`the stop and the focus follow an item that is ${name} in another list`, async (page) => {
    await open(page, TWO, { config: { controlled: Boolean(render) } })
    if (render) {
      await page.evaluate(() => manager.update({ focusable: false }))
      await renderFromData(page, render)
      await page.evaluate(() => manager.update({ focusable: true }))
    }
    await focus(page, '#a')
    await assertPath(page, 'Down Space Right', 'b b b')
    await page.keyboard.press('Space')
    await waitForFocus(page, '#two #b')
    await page.frames(6)
    await assertStops(page, '#c', '#b')
    assert.equal(await description(page, '#b'), SPACE_HINT)
    await assertPath(page, 'Up', 'x')
  })
}

scenario('a stop goes to another manager of the group, and a copy of one is no second stop', async (page) => {
  const html = `<div id="root">${items('a b')}</div><div id="other">${items('x')}</div>`
  await open(page, `<div style="display: flex">${html}</div>`, {
    css: '#root, #other { width: 200px; margin: 100px 20px }',
    config: { group: 'g' },
  })
  await page.evaluate(() => {
    window.second = new Dragline.SortableManager('#other', { itemKind: 'item', group: 'g', focusable: true })
  })
  await focus(page, '#a')
  await assertPath(page, 'Space Right Space', 'a a a')
  await waitForFocus(page, '#other #a')
  await assertStops(page, '#b', '#a')
  await page.evaluate(() => root.setAttribute('data-copy', ''))
  await focus(page, '#b')
  await assertPath(page, 'Space Right Space', 'b b b')
  await page.waitFor(() => other.children.length === 3)
  assert.equal((await page.all('#other [tabindex]')).length, 1)
  await page.evaluate(() => [manager, second].map((each) => each.destroy()))
  assert.deepEqual(await page.all('[tabindex], [data-tab-stop], [aria-describedby], #dragline-hint'), [])
})

scenario('columns and their cards, under two managers, each have their own stops', async (page) => {
  await open(page, TWO)
  await page.evaluate(() => new Dragline.SortableManager('#root', { itemKind: 'list', focusable: true }))
  await assertTabOrder(page, 'one a x')
  await focus(page, '#a')
  await assertPath(page, 'Down Right Shift+Tab Right Tab', 'b b one two x')
})

for (const recycles of [false, true]) {
  scenario(
    `a windowed list that ${recycles ? 'reuses' : 'replaces'} its rows keeps the focus`,
    async (page) => {
      await open(page, '<div id="root" tabindex="-1"><div id="track"></div></div>', {
        css: `#root { height: 200px; overflow: auto } #track { position: relative; height: 400000px }
        #track > * { position: absolute; width: 100% }`,
        config: { controlled: true },
      })
      await page.evaluate((recycles) => {
        let data = Array.from({ length: 10_000 }, (_, index) => `r${index}`)
        callbacks.onReorder = (move) => {
          data = Dragline.applyMove(data, move)
          root.onscroll()
        }
        root.onscroll = () => {
          const first = Math.min(Math.max(Math.floor(root.scrollTop / 40) - 3, 0), 10_000 - 12)
          const spare = new Set(track.children)
          for (let index = first; index < first + 12; index++) {
            const kept = [...spare].find((each) => recycles || each.id === data[index])
            const each = kept ?? track.appendChild(document.createElement('div'))
            spare.delete(each)
            Object.assign(each.dataset, { kind: 'item', id: data[index], index })
            each.id = each.textContent = data[index]
            each.style.top = `${index * 40}px`
          }
          for (const each of spare) each.remove()
        }
        root.onscroll()
      }, recycles)
      await assertTabOrder(page, 'r0')
      await focus(page, '#r0')
      for (let index = 1; index <= 15; index++) {
        await page.waitFor((id) => document.getElementById(id) !== null, `r${index}`)
        await page.keyboard.press('ArrowDown')
        await page.frames()
        await waitForFocus(page, `#r${index}`)
      }
      await page.evaluate(() => root.scrollTo(0, 40_000))
      await waitForFocus(page, '#r997')
      await page.keyboard.press('End')
      await waitForFocus(page, '#r9999')
      await page.keyboard.press('Home')
      await waitForFocus(page, '#r0')
      await assertStops(page, '#r0')
      await page.keyboard.press('Space')
      for (let steps = 0; steps < 20; steps++) {
        await page.keyboard.press('ArrowDown')
        await page.frames()
      }
      await page.keyboard.press('Space')
      await waitForFocus(page, '#r0:not([data-index="0"])')
    },
  )
}

scenario('in a shadow root, the hint is in the same root and slotted items are reached', async (page) => {
  await page.open(`<input id="before"><div id="host">${row('s')}</div><input id="after">`)
  await page.evaluate(
    (html) => {
      host.attachShadow({ mode: 'open' }).innerHTML = html
      const container = host.shadowRoot.firstChild
      window.manager = new Dragline.SortableManager(container, { itemKind: 'item', focusable: true })
    },
    `<div>${row('a')}<slot></slot>${row('b')}</div>`,
  )
  await assertTabOrder(page, 'a')
  await assertPath(page, 'Shift+Tab Down', 'a s')
  assert.equal(await description(page, '#s'), SPACE_HINT)
  await assertPath(page, 'Down Up End', 'b s b')
  assert.equal(await description(page, '#host >>> #b'), SPACE_HINT)
  await page.evaluate(() => manager.destroy())
  assert.equal(await page.evaluate(() => host.shadowRoot.querySelector('[tabindex], span')), null)
})

scenario("a DragDropManager's container is its one list", async (page) => {
  await open(page, TWO)
  await page.evaluate(() => {
    manager.destroy()
    const config = { draggableKind: 'item', droppableKind: 'item', focusable: true }
    new Dragline.DragDropManager('#root', config, {
      getItemPosition: ({ id }) => id,
      onDrop: probe.spy('onDrop'),
    })
  })
  await assertTabOrder(page, 'a')
  await assertPath(page, 'Shift+Tab Down Right Space Up Space', 'a b y y y y')
  assert.deepEqual(await page.calls('onDrop'), [['onDrop', 'y', 'x', 'y']])
})

scenario(
  'the browser gives the hint as the description, and axe finds no fault',
  { needs: ['cdp'] },
  async (page) => {
    const tasks = '<li id="a" data-kind="item">Write</li><li id="b" data-kind="item">Review</li>'
    await page.open(`<main><h1>Tasks</h1><ul id="root" aria-label="To do">${tasks}</ul></main>`)
    await page.evaluate(() => {
      document.title = 'Tasks'
      new Dragline.SortableManager('#root', { itemKind: 'item', focusable: true })
    })
    await assertPath(page, 'Tab Down', 'a b')
    const session = await page.cdp()
    const { nodes } = await session.send('Accessibility.getFullAXTree')
    const described = nodes.filter((node) => node.description?.value)
    assert.deepEqual(
      described.map(({ role, description }) => [role.value, description.value]),
      [['listitem', SPACE_HINT]],
    )
    await session.send('Runtime.evaluate', { expression: axe.source })
    assert.deepEqual(await page.evaluate(async () => (await axe.run()).violations.map(({ id }) => id)), [])
  },
)
