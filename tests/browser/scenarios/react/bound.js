import assert from 'node:assert/strict'
import { isDeepStrictEqual } from 'node:util'
import { poll } from '../../../support/poll.js'
import { reactScenario } from '../../react/open.js'

/** Reads an outline such as `a(b c) d`. After a name, `!` locks, `+` closes and `*` marks an edit. */
function parse(text, key) {
  const open = [{ kids: [] }]
  for (const [token, name, marks] of text.matchAll(/(\w+)([!+*]*)|[()]/g)) {
    const { kids } = open.at(-1)
    if (token === '(') open.push(Object.assign(kids.at(-1), { kids: [] }))
    else if (token === ')') open.pop()
    else {
      const flags = Object.entries({ '!': 'locked', '+': 'closed', '*': 'edited' })
      const set = flags.filter(([mark]) => marks.includes(mark)).map(([, flag]) => [flag, true])
      kids.push({ [key]: name, ...Object.fromEntries(set) })
    }
  }
  return open[0].kids
}

const flatten = (nodes, depth = 0) =>
  nodes.flatMap(({ kids = [], ...row }) => [{ ...row, depth }, ...flatten(kids, depth + 1)])

/** Opens a component of each form, with its outline. Several make a group. */
async function openBound(page, open, outlines, { key = 'id', copies, ...config } = {}) {
  const dataOf = (text, nth) => (outlines[nth][0] === 'flat' ? flatten(parse(text, key)) : parse(text, key))
  const parts = outlines.map(([form, text], nth) => ({
    id: `part${nth}`,
    form,
    initial: dataOf(text, nth),
    copies: nth === 0 ? copies : undefined,
  }))
  await open('Bound', {
    props: { parts, config: { group: parts.length > 1 ? 'all' : undefined, ...config } },
  })

  async function expect(...texts) {
    const expected = texts.map(dataOf)
    const read = () => page.evaluate(() => Object.values(data))
    // The assertion says more than a timeout does.
    await poll(async () => isDeepStrictEqual(await read(), expected), { what: 'the data' }).catch(() => {})
    assert.deepEqual(await read(), expected)
    await page.waitFor(
      () => !document.querySelector('[data-drag-preview]') && !document.getAnimations().length,
    )
  }

  /** Replaces a component's data, and so every object in it. */
  async function edit(nth, text) {
    await page.evaluate((id, items) => edit[id](items), `part${nth}`, dataOf(text, nth))
    await page.frames()
  }
  return { expect, edit }
}

const row = (page, name, y) => page.box(`#${name}`).then(({ x, y: top }) => ({ x: x + 60, y: top + 30 * y }))

/** Drops a row at a fraction of the way down another's own row. */
const drop = async (page, name, target, y) =>
  page.drag(await row(page, name, 0.5), await row(page, target, y), { steps: 4 })

async function byKeys(page, name, ...keys) {
  await page.mouse.click(await row(page, name, 0.5))
  for (const key of ['Space', ...keys, 'Space']) {
    await page.keyboard.press(key)
    await page.frames()
  }
}

const settle = (page, how, nth = 0) => page.evaluate((how, nth) => saves[nth][how](), how, nth)

const UNDONE = {
  'a swap': {
    outlines: [['plain', 'a b c d']],
    config: { swap: true },
    move: (page) => drop(page, 'a', 'c', 0.5),
    moved: ['c b a d'],
    edited: ['c* b a* d x'],
    undone: ['a* b c* d x'],
  },
  'a swap in a group': {
    outlines: [
      ['plain', 'a b'],
      ['plain', 'c d'],
    ],
    config: { swap: true },
    move: (page) => drop(page, 'a', 'd', 0.5),
    moved: ['d b', 'c a'],
    edited: ['d* b x', 'a* c'],
    undone: ['a* b x', 'c d*'],
  },
  'a move past a lock': {
    outlines: [['plain', 'a b! c d']],
    move: (page) => drop(page, 'a', 'd', 0.9),
    moved: ['c b! d a'],
    edited: ['c* b!* d a x'],
    undone: ['a b!* c* d x'],
  },
  'a move between lists with locks': {
    outlines: [
      ['plain', 'a b! c'],
      ['plain', 'd e! f'],
    ],
    move: (page) => drop(page, 'a', 'd', 0.1),
    moved: ['c b!', 'a e! d f'],
    edited: ['c b!', 'a e! d* f'],
    undone: ['a b! c', 'd* e! f'],
  },
  'a change of level': {
    outlines: [['flat', 'a b(c) d']],
    move: (page) => byKeys(page, 'b', 'ArrowRight'),
    moved: ['a(b(c)) d'],
    edited: ['a*(b(c x)) d'],
    undone: ['a* b(c x) d'],
  },
  'a closed row that passes another': {
    outlines: [['flat', 'a+(b c) d(e+(f(g))) h']],
    move: (page) => page.drag('#e', { x: 60, y: 3 }, { steps: 4 }),
    offered: ['e'],
    moved: ['e+(f(g)) a+(b c) d h'],
    edited: ['x e(f(g*)) a+(b c) d h'],
    undone: ['x a+(b c) d(e(f(g*))) h'],
  },
  'a row that leaves the middle of its siblings': {
    outlines: [['flat', 'a(b c d) e']],
    move: (page) => page.drag('#c', { x: 60, y: 146 }, { steps: 4 }),
    moved: ['a(b d) e c'],
    undone: ['a(b c d) e'],
  },
  'a branch that goes to another flat tree': {
    outlines: [
      ['flat', 'z+(y) a(b(c)) d'],
      ['flat', 'e f'],
    ],
    move: (page) => drop(page, 'b', 'e', 0.1),
    offered: ['b', 'c'],
    moved: ['z+(y) a d', 'b(c) e f'],
    edited: ['a z+(y) d', 'b(c* x) e f'],
    undone: ['a(b(c* x)) z+(y) d', 'e f'],
  },
  'a copied branch, but for a row added to it,': {
    outlines: [
      ['flat', 'a(b)'],
      ['flat', 'e'],
    ],
    config: { copies: true },
    move: (page) => drop(page, 'a', 'e', 0.1),
    moved: ['a(b)', 'a(b) e'],
    edited: ['a(b)', 'a(b(x)) e'],
    undone: ['a(b)', 'x e'],
  },
  'a node that changes parents': {
    outlines: [['nested', 'a(b(c d(e))) f(g)']],
    move: (page) => drop(page, 'd', 'g', 0.1),
    offered: ['d'],
    moved: ['a(b(c)) f(d(e) g)'],
    edited: ['x f(d(e* y) g) a(b*(c))'],
    undone: ['x f(g) a(b*(c d(e* y)))'],
  },
  'a node that enters its next sibling': {
    outlines: [['nested', 'a b!(c) d']],
    move: (page) => drop(page, 'a', 'c', 0.1),
    moved: ['d b!(a c)'],
    undone: ['a b!(c) d'],
  },
  'a node that goes to another nested tree': {
    outlines: [
      ['nested', 'a(b c(d))'],
      ['nested', 'e f(g)'],
    ],
    move: (page) => drop(page, 'c', 'g', 0.1),
    offered: ['c'],
    moved: ['a(b)', 'e f(c(d) g)'],
    edited: ['x a(b)', 'f(c(d*) g)'],
    undone: ['x a(b c(d*))', 'f(g)'],
  },
  'a swap of nodes': {
    outlines: [['nested', 'a(b(c)) d(e)']],
    config: { swap: true },
    move: (page) => drop(page, 'b', 'e', 0.5),
    moved: ['a(e) d(b(c))'],
    undone: ['a(b(c)) d(e)'],
  },
}

for (const [name, { outlines, config, move, offered, moved, edited = [], undone }] of Object.entries(
  UNDONE,
)) {
  reactScenario(`${name} is made in bound data, and undone when its save fails`, async (page, open) => {
    const bound = await openBound(page, open, outlines, config)
    await move(page)
    await bound.expect(...moved)
    if (offered) assert.deepEqual(await page.evaluate(() => window.offered), offered)
    for (const [nth, text] of edited.entries()) await bound.edit(nth, text)
    await settle(page, 'reject')
    await bound.expect(...undone)
  })
}

for (const form of ['flat', 'nested']) {
  reactScenario(`failed saves in a ${form} tree with no ids restore it`, async (page, open) => {
    const bound = await openBound(page, open, [[form, 'a(b c) d(e) f']], { key: 'name' })
    await drop(page, 'b', 'e', 0.1)
    await bound.expect('a(c) d(b e) f')
    await drop(page, 'f', 'c', 0.1)
    await bound.expect('a(f c) d(b e)')
    await settle(page, 'reject', 0)
    await settle(page, 'reject', 1)
    await bound.expect('a(b c) d(e) f')
  })

  for (const [fate, edited] of [
    ['has gone', 'd(b(c) e) f(z)'],
    ['is now inside it', 'd(b(c a(y)) e) f(z)'],
  ]) {
    reactScenario(`in a ${form} tree, an item stays if its old parent ${fate}`, async (page, open) => {
      const bound = await openBound(page, open, [[form, 'a(y b(c)) d(e) z f(w)']])
      await drop(page, 'z', 'w', 0.1)
      await bound.expect('a(y b(c)) d(e) f(z w)')
      await drop(page, 'b', 'e', 0.1)
      await bound.expect('a(y) d(b(c) e) f(z w)')
      await bound.edit(0, edited.replace('z', 'z w'))
      // The first move is undone only after the second has been looked at.
      await settle(page, 'reject', 0)
      await settle(page, 'reject', 1)
      await bound.expect(edited.replace('f(z)', 'f(w) z'))
    })
  }
}

reactScenario('the focus stays on a node that goes back to its parent', async (page, open) => {
  const bound = await openBound(page, open, [['nested', 'a(b c) d']])
  await byKeys(page, 'c', 'ArrowLeft')
  await bound.expect('a(b) c d')
  await page.waitFor(() => document.activeElement.id === 'c')
  await settle(page, 'reject')
  await bound.expect('a(b c) d')
  await page.waitFor(() => document.activeElement.id === 'c')
})

reactScenario('a node found by selector goes back to its parent, with the focus', async (page, open) => {
  const bound = await openBound(page, open, [['bare', 'a(b c) d']])
  assert.deepEqual(await page.all('[data-kind], [data-id]'), [])
  await byKeys(page, 'c', 'ArrowLeft')
  await bound.expect('a(b) c d')
  assert.deepEqual(await page.evaluate(() => offered), ['c'])
  await page.waitFor(() => document.activeElement.id === 'c')
  await settle(page, 'reject')
  await bound.expect('a(b c) d')
  await page.waitFor(() => document.activeElement.id === 'c')
})

reactScenario('trees found by selector trade nested nodes', async (page, open) => {
  const trees = [
    ['bare', 'a(b c)'],
    ['bare', 'd(e)'],
  ]
  const bound = await openBound(page, open, trees)
  await drop(page, 'c', 'e', 0.1)
  await bound.expect('a(b)', 'd(c e)')
})

reactScenario(
  'a closed row whose children cannot follow it to another tree loses none',
  async (page, open) => {
    const bound = await openBound(page, open, [
      ['flat', 'a+(b) c'],
      ['flat', 'e'],
    ])
    await drop(page, 'a', 'e', 0.1)
    await page.waitFor(() => probe.errors.length > 0)
    assert.match((await page.takeErrors()).join(), /descendants that are not in its list/)
    await bound.expect('a+(b) c', 'e')
  },
)

reactScenario('a branch that goes to a list without levels comes back whole', async (page, open) => {
  const bound = await openBound(page, open, [
    ['flat', 'a(b(c)) d'],
    ['plain', 'e'],
  ])
  await drop(page, 'b', 'e', 0.1)
  await page.waitFor(() => probe.find('#part1').textContent === 'bce')
  await settle(page, 'reject')
  await bound.expect('a(b(c)) d', 'e')
})

for (const form of ['flat', 'nested']) {
  reactScenario(
    `a selection from several parents of a ${form} tree goes back to each`,
    async (page, open) => {
      const bound = await openBound(page, open, [[form, 'a(b(c) d e) f(g h) i(j)']])
      await page.evaluate(() => {
        for (const id of 'beh') probe.find(`#${id}`).dataset.selected = ''
      })
      await drop(page, 'e', 'j', 0.1)
      await bound.expect('a(d) f(g) i(b(c) e h j)')
      await settle(page, 'reject')
      await bound.expect('a(b(c) d e) f(g h) i(j)')
    },
  )
}
