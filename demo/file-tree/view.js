import { el } from '../common/dom.js'
import { icon, iconButton } from '../common/icons.js'

export const FILES = [
  {
    name: 'src',
    open: true,
    children: [
      { name: 'components', open: true, children: [{ name: 'Map.tsx' }, { name: 'Ticket.tsx' }] },
      { name: 'main.ts' },
      { name: 'theme.css' },
    ],
  },
  { name: 'public', children: [{ name: 'favicon.svg' }, { name: 'robots.txt' }] },
  { name: 'tests', children: [{ name: 'search.test.ts' }] },
  { name: 'logo.svg' },
  { name: 'package.json' },
  { name: 'README.md' },
]

const HUES = { tsx: 220, ts: 250, css: 340, svg: 160, json: 40 }

export function setOpen(folder, open) {
  folder.querySelector('button').setAttribute('aria-expanded', open)
  folder.querySelector('ul').hidden = !open
}

export function pathOf(entry) {
  const parent = entry.parentElement.closest('[data-kind="entry"]')
  return `${parent ? pathOf(parent) : ''}/${entry.dataset.id}`
}

export function createEntry({ name, children, open = false }) {
  const hue = children ? 75 : HUES[name.split('.').at(-1)]
  const row = el(
    'div',
    { class: 'row', style: hue && `--hue: ${hue}` },
    icon(children ? 'folder' : 'file'),
    name,
  )
  const entry = el('li', { class: 'entry grab', 'data-kind': 'entry', 'data-id': name }, row)
  if (children) {
    const list = createList(name, children)
    row.prepend(iconButton('chevron', `Contents of ${name}`, { onclick: () => setOpen(entry, list.hidden) }))
    entry.append(list)
    setOpen(entry, open)
  }
  return entry
}

export const createList = (name, entries) =>
  el('ul', { 'data-kind': 'folder', 'aria-label': name }, ...entries.map(createEntry))

/** A preview that is small enough to leave the rows beneath it in sight. */
export function createChip(entry) {
  const row = entry.firstElementChild
  const picture = row.querySelector(':scope > .icon').cloneNode(true)
  return el('div', { class: 'row chip card lifted', style: row.style.cssText }, picture, entry.dataset.id)
}
