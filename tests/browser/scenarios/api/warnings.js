import assert from 'node:assert/strict'
import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { fromRoot } from '../../../../scripts/lib/paths.js'
import { keysOn } from '../../../support/fixtures/inputs.js'
import { board, item, items, list, TWO_LISTS } from '../../../support/fixtures/sortable.js'
import { DIST } from '../../../support/paths.js'
import { scenario } from '../../../support/scenario.js'

const STYLE = `<style>
  .board { display: flex; gap: 20px; margin: 100px 20px 0 }
  [data-kind=list] { width: 200px }
  [data-id]:not([data-kind=list]) { height: 40px }
</style>`

/** Opens `html` with the development engine as `Dragline`, and `sort(config, callbacks)` to make a manager. */
async function open(page, html) {
  await page.open(STYLE + html, { bundle: false })
  // In a `--fast` build the one engine is the development one.
  const file = existsSync(join(DIST, 'index.development.js')) ? 'index.development.js' : 'index.js'
  await page.evaluate(async (file) => {
    window.Dragline = await import(`/dragline/${file}`)
    console.warn = probe.spy('warn')
    window.sort = (config, callbacks, container = '#root') =>
      new Dragline.SortableManager(
        container,
        { itemKind: 'item', listKind: 'list', animation: 0, ...config },
        callbacks,
      )
  }, file)
}

/** Checks that just these have been said, each as a pattern and perhaps the element that it points to. */
async function assertWarned(page, ...expected) {
  const said = await page.calls('warn')
  assert.equal(said.length, expected.length, JSON.stringify(said))
  for (const [nth, [pattern, culprit]] of expected.entries()) {
    assert.match(said[nth][1], pattern)
    assert.equal(said[nth][2], culprit)
  }
}

/** The members of interfaces in js/types. */
function declared(file, ...interfaces) {
  const source = readFileSync(fromRoot('js/types', file), 'utf8')
  return interfaces.flatMap((name) => {
    const [body] = source.match(new RegExp(`^export interface ${name}\\b.*?^}`, 'ms'))
    return [...body.matchAll(/^ {2}(\w+)\??:/gm)].map(([, member]) => member)
  })
}

scenario('an unknown option is named once, with the nearest that is known', async (page) => {
  await open(page, TWO_LISTS)
  await page.evaluate(() => {
    const config = { dragTreshold: 2, ghostClass: 'x', onReorder() {}, gone: undefined }
    sort(config).destroy()
    sort(config).update({
      preview: { opactiy: 1 },
      autoScroll: { canscroll() {} },
      announcements: { strat() {} },
    })
    new Dragline.DragDropManager(
      '#root',
      { draggableKind: 'item', controlled: true },
      { getItemPosition() {} },
    )
  })
  await assertWarned(
    page,
    [/^Dragline: the option "dragTreshold" is unknown.*Did you mean "dragThreshold"\?$/],
    [/"ghostClass" is unknown.*use placeholder: true/],
    [/onReorder is a callback.*next argument/],
    [/"announcements.strat".*"start"/],
    [/"preview.opactiy".*"opacity"/],
    [/"autoScroll.canscroll".*"canScroll"/],
    [/"controlled" is unknown here/],
  )
})

scenario('a callback that is never called is named, and helpers and state are not', async (page) => {
  await open(page, TWO_LISTS)
  await page.evaluate(() => {
    const noop = () => {}
    sort(
      {},
      { onReoder: noop, onDrop: noop, onSort: noop, candrag: noop, getItem: noop, save: noop, onHold: 1 },
    )
    class View {
      onKeyDown = noop
      onReorder() {}
    }
    sort({}, new View())
  })
  await assertWarned(
    page,
    [/a SortableManager never calls "onReoder". Did you mean "onReorder"/],
    [/"onDrop". Did you mean "onReorder"/],
    [/"onSort". Where SortableJS has that, use the callback onReorder/],
    [/"candrag". Did you mean "canDrag"/],
  )
})

scenario('every option and callback that the types declare is known', async (page) => {
  await open(page, TWO_LISTS)
  const shared = declared('shared.ts', 'SharedConfig')
  const names = {
    sortable: [...shared, ...declared('sortable.ts', 'SortableConfig')],
    sortableCallbacks: declared('sortable.ts', 'SortableCallbacks'),
    dragDrop: [...shared, ...declared('drag-drop.ts', 'DragDropConfig')],
    dragDropCallbacks: declared('drag-drop.ts', 'DragDropCallbacks'),
    preview: declared('preview.ts', 'DragPreviewControllerOptions'),
    autoScroll: declared('shared.ts', 'AutoScrollOptions'),
  }
  assert.ok(Object.values(names).every(({ length }) => length >= 3))
  await page.evaluate((names) => {
    const all = (group, value = null) => Object.fromEntries(names[group].map((name) => [name, value]))
    const sections = { preview: all('preview'), autoScroll: all('autoScroll') }
    const noop = () => {}
    sort({ ...all('sortable'), ...sections, itemKind: 'item' }, all('sortableCallbacks', noop))
    new Dragline.DragDropManager('#root', { ...all('dragDrop'), ...sections }, all('dragDropCallbacks', noop))
    new Dragline.DragPreviewController(all('preview')).startFromElement(a)
  }, names)
  await assertWarned(page)
})

scenario("a pressed kind in another case is named, unless it is another manager's", async (page) => {
  const cased = (id, kind) => item(id).replace('"item"', `"${kind}"`)
  await open(page, board(list('one', item('a') + cased('b', 'Item') + cased('c', 'ITEM'))))
  await page.evaluate(() => [sort(), sort({ itemKind: 'ITEM' })].length)
  for (const pressed of ['#a', '#c']) await page.mouse.click(pressed)
  await assertWarned(page)
  for (const pressed of ['#b', '#b']) await page.mouse.click(pressed)
  await assertWarned(
    page,
    [/data-kind="Item" does not match the kind "item"/, '#b'],
    [/the kind "ITEM"/, '#b'],
  )
})

scenario('a release over a list that is outside every container is explained', async (page) => {
  const owned = `<div id="other">${list('two', items('x'))}</div>`
  await open(
    page,
    `<div class="board"><div id="root">${list('one', items('a b'))}</div>${owned}${list('stray', items('s'))}</div>`,
  )
  await page.evaluate(() => [sort(), sort({}, {}, '#other')].length)
  await page.drag('#a', '#b')
  await page.drag('#a', '#x')
  await assertWarned(page)
  await page.drag('#a', '#s')
  await page.drag('#b', '#s')
  await assertWarned(page, [/a "list" list is outside every manager's container.*same group/, '#stray'])
})

scenario('repeated ids are named, but not those of hidden rows or of items in other lists', async (page) => {
  const twin = (id, attributes = '') =>
    `<div id="${id}" data-id="a" data-kind="item" ${attributes}>${id}</div>`
  await open(page, board(list('one', items('a b') + twin('spare', 'hidden')), list('two', twin('far'))))
  await page.evaluate(() => void sort({ controlled: true }))
  await keysOn(page, '#b', 'Space', 'Escape')
  await assertWarned(page)
  await page.evaluate(() => {
    spare.hidden = false
    two.dataset.id = 'one'
  })
  await keysOn(page, '#b', 'Space', 'Escape', 'Space', 'Escape')
  await assertWarned(
    page,
    [/two "item" items in one list have the same data-id/, '#spare'],
    [/two "list" lists have the same data-id/, '#two'],
  )
})

const bare = (id, content = id) => `<div id="${id}" data-id="${id}" data-kind="item">${content}</div>`
for (const [name, rows, config, isWarned] of [
  ['items with nothing to focus', bare('a') + bare('b', '<button>Delete</button>'), {}, true],
  [
    'items with a button in a title bar',
    bare('a', '<div data-drag-handle style="height: 100%"><button data-drag-handle>Move</button></div>') +
      bare('b'),
    {},
  ],
  ['focusable items', bare('a') + bare('b'), { focusable: true }],
  ['items with no keyboard', bare('a') + bare('b'), { keyboard: false }],
  ["items under the host's own moving tabindex", bare('a') + item('b'), {}],
  [
    'items with buttons for handles',
    bare(
      'a',
      '<button data-drag-handle style="all: unset; display: block; width: 100%; height: 100%"></button>',
    ) + bare('b'),
    {},
  ],
]) {
  scenario(`${name} are ${isWarned ? '' : 'not '}said to be out of a keyboard's reach`, async (page) => {
    await open(page, board(list('one', rows)))
    await page.evaluate((config) => void sort(config, { onDragStart: probe.spy('onDragStart') }), config)
    await page.drag('#a', '#b')
    await page.waitForCall('onDragStart')
    await assertWarned(page, ...(isWarned ? [[/cannot reach the "item" items. Set focusable/, '#a']] : []))
  })
}

scenario(
  'a controlled list that is never rendered is told from those that refuse or are slow',
  async (page) => {
    const hosts = ['once', 'rejects', 'lazy', 'late', 'giver', 'forgets']
    const lists = [...hosts, 'taker'].map((host) => `<div id="${host}">${items(`${host}1 ${host}2`)}</div>`)
    await open(page, lists.join(''))
    await page.evaluate(() => {
      const control = (id, onReorder, group) =>
        sort({ controlled: true, listKind: undefined, group }, { onReorder }, `#${id}`)
      const save = probe.spy('save')
      window.managers = {
        once: control('once', () => {}),
        rejects: control('rejects', () => Promise.reject(new Error('No'))),
        // A query builder sends its request each time that `then` is called.
        // biome-ignore lint/suspicious/noThenProperty: that is the point
        lazy: control('lazy', () => ({ then: (_, reject) => reject(save()) })),
        late: control('late', () => {}),
        giver: control('giver', () => {}, 'g'),
        taker: control('taker', () => taker.append(document.createElement('hr')), 'g'),
        forgets: control('forgets', async () => {}),
      }
    })
    for (const host of hosts) {
      for (let moves = host === 'once' ? 1 : 3; moves > 0; moves--) {
        await page.waitFor((host) => managers[host].pickUp(probe.find(`#${host}1`)), host)
        const isDropped = await page.evaluate(
          (host, isLast) => {
            if (host === 'late' && isLast) setTimeout(() => late.append(late1), 300)
            return managers[host].dropOn(probe.find(host === 'giver' ? '#taker1' : `#${host}2`))
          },
          host,
          moves === 1,
        )
        assert.ok(isDropped)
      }
    }
    // Its timer was the last to be set, so any other has run.
    await page.waitForCall('warn')
    await assertWarned(page, [/controlled list was not rendered again.*applyMove/, '#forgets'])
    assert.equal((await page.calls('save')).length, 3)
  },
)

scenario('the drags that the engine rehearses give no warning', async (page) => {
  await open(page, TWO_LISTS)
  await page.mouse.move({ x: 700, y: 500 })
  await page.evaluate(() => {
    window.idleTasks = []
    window.requestIdleCallback = (task) => idleTasks.push(task)
    sort()
    new Dragline.DragDropManager('#root', { draggableKind: 'list' }, { getItemPosition: () => 1 })
  })
  await page.mouse.move('#a')
  await page.waitFor(() => idleTasks.length === 2)
  await page.evaluate(() => idleTasks.map((task) => task()))
  await assertWarned(page)
})

for (const Manager of ['SortableManager', 'GridManager', 'CanvasManager']) {
  scenario(
    `a kind that matches nothing in a ${Manager} is named at a press, and an empty list is not`,
    async (page) => {
      await open(
        page,
        `<div id="root" style="display: grid">${items('a b')}</div><div id="empty"><p data-kind="hint">None</p></div>`,
      )
      for (const [container, itemKind] of [
        ['#empty', 'item'],
        ['#root', 'items'],
        ['#root', '.item'],
      ]) {
        await page.evaluate(
          (...args) =>
            Object.assign(window, { manager: new Dragline[args[0]](args[1], { itemKind: args[2] }) }) && null,
          Manager,
          container,
          itemKind,
        )
        for (const _ of 'ab') await page.mouse.click(`${container} > :first-child`)
        await page.evaluate(() => manager.destroy())
      }
      await assertWarned(
        page,
        [/itemKind is "items".*Did you mean "item"/, '#a'],
        [/itemKind is ".item".*itemSelector/, '#a'],
      )
    },
  )

  scenario(
    `a ${Manager} that would move a framework's elements says so, unless the host has chosen that`,
    async (page) => {
      await open(page, `<div id="root" style="display: grid">${items('a b')}</div>`)
      for (const [controlled, count] of [
        [true, 0],
        [false, 0],
        [null, 1],
      ]) {
        await page.evaluate(
          (Manager, controlled) => {
            Object.assign(a, { __reactFiber$x1: {} }).style.left = '0px'
            const manager = new Dragline[Manager](root, { itemKind: 'item', controlled })
            manager.pickUp(a)
            manager.destroy()
          },
          Manager,
          controlled,
        )
        await assertWarned(page, ...Array(count).fill([/React renders these items.*controlled: true/, '#a']))
      }
    },
  )
}

scenario(
  'a listKind that matches nothing is named, but not in a tree that has no inner list yet',
  async (page) => {
    await open(page, `${TWO_LISTS}<div id="tree">${items('p q')}</div>`)
    await page.evaluate(
      () => sort({ listKind: 'folder' }, {}, '#tree').pickUp(p) && sort({ listKind: 'column' }).pickUp(a),
    )
    await assertWarned(page, [/listKind is "column", but nothing.*Did you mean the kind "list"/, '#one'])
  },
)

scenario(
  'a container selector that matches several lists is named, unless each has a manager',
  async (page) => {
    await open(page, TWO_LISTS)
    await page.evaluate(() => {
      window.managers = ['.board > *', two].map((container) => sort({}, {}, container))
      return new Promise((done) => setTimeout(done))
    })
    await assertWarned(page)
    await page.evaluate(() => managers.map((manager) => manager.destroy()) && void sort({}, {}, '.board > *'))
    await page.waitForCall('warn')
    await assertWarned(page, [/".board > \*" matches several elements/, '#two'])
  },
)

scenario('a group that two copies of the library share is named', async (page) => {
  await open(
    page,
    `${TWO_LISTS}<script src="/dragline/dragline.global.js"></script><script>window.Other = Dragline</script>`,
  )
  await page.evaluate(() => {
    new Other.SortableManager(two, { itemKind: 'item', group: 'cards' })
    for (const group of ['others', 'cards']) sort({ group }, {}, one)
  })
  await assertWarned(page, [/the group "cards" has managers from two copies/, '#two'])
})

for (const [slip, hasIds, field, key, pattern] of [
  ['a key with rows that have no id', false, 'id', 'id', /key "id" is given, but the rows have no id/],
  [
    'a key that no entry has',
    true,
    'code',
    'id',
    /no entry has a value for the key "id".*Did you mean "code"/,
  ],
  ['entries with _id and no key', true, '_id', null, /Give key: '_id'/],
  ['a key that fits', true, '_id', '_id', null],
  ['entries that are matched by index on purpose', false, 'text', null, null],
]) {
  scenario(`applyMove ${pattern ? 'names' : 'says nothing of'} ${slip}`, async (page) => {
    const rows = hasIds ? items('a b') : items('a b').replace(/data-id="\w"/g, '')
    await open(page, board(list('one', rows)))
    await page.evaluate(
      (field, key) => {
        const onReorder = (move) =>
          Dragline.applyMove([{ [field]: 'a' }, { [field]: 'b' }], move, key ? { key } : {})
        const manager = sort({}, { onReorder })
        return manager.pickUp(a) && manager.dropOn(b)
      },
      field,
      key,
    )
    await assertWarned(page, ...(pattern ? [[pattern]] : []))
  })
}

scenario('a list with no data-id is named in the error of applyMove', async (page) => {
  await open(page, TWO_LISTS)
  await page.evaluate(() => {
    one.removeAttribute('data-id')
    const manager = sort({}, { onReorder: (move) => Dragline.applyMove({ one: ['a', 'b', 'c'] }, move) })
    return manager.pickUp(a) && manager.dropOn(b)
  })
  assert.match((await page.takeErrors()).join(), /a list has no data-id/)
})
