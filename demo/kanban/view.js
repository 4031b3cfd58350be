import { el } from '../common/dom.js'
import { icon } from '../common/icons.js'
import { COLUMNS } from './data.js'

const KINDS = {
  feature: { name: 'Feature', icon: 'spark', hue: 282 },
  bug: { name: 'Bug', icon: 'bug', hue: 20 },
}

export function toggleSelected(card, force) {
  card.querySelector('input').checked = card.toggleAttribute('data-selected', force)
}

function createCard({ kind, id, title, area }) {
  const look = KINDS[kind]
  const checkbox = el('input', {
    type: 'checkbox',
    autocomplete: 'off',
    'aria-label': `Select ${title}`,
    'data-no-drag': true,
    onchange: () => toggleSelected(card, checkbox.checked),
  })
  const card = el(
    'li',
    { class: 'card ticket grab', 'data-kind': kind, 'data-id': id },
    el('span', { class: 'tag', style: `--hue: ${look.hue}` }, icon(look.icon), look.name),
    checkbox,
    el('p', {}, title),
    el('small', {}, area),
    el('small', {}, `#${id}`),
  )
  return card
}

/** Makes a card for each file, of a kind that the column takes. */
export function addFileCards(list, index, files) {
  const [kind, next] = [list.dataset.accepts ?? 'feature', list.children[index] ?? null]
  let lastId = Math.max(
    0,
    ...[...document.querySelectorAll('.ticket')].map(({ dataset }) => Number(dataset.id)),
  )
  for (const { name } of files) {
    list.insertBefore(createCard({ kind, id: ++lastId, title: name, area: 'From a file' }), next)
  }
}

function createColumn({ id, name, hue, accepts, limit, cards }) {
  const rules = { 'data-accepts': accepts, 'data-limit': limit }
  const note = accepts ? `${KINDS[accepts].name}s only` : limit ? `Limit ${limit}` : ''
  return el(
    'div',
    { class: 'column', style: `--hue: ${hue}` },
    el(
      'header',
      {},
      el('h2', {}, name),
      el('small', { class: 'count' }),
      el('small', { class: 'rule' }, note),
    ),
    el(
      'ul',
      { 'data-kind': 'column', 'data-id': id, 'aria-label': name, ...rules },
      ...cards.map(createCard),
    ),
  )
}

export function showCounts(board) {
  for (const column of board.querySelectorAll('.column')) {
    column.querySelector('.count').textContent = column.querySelector('ul').children.length
  }
}

/** `cards` has an array for each column. */
export function render(board, cards) {
  board.replaceChildren(...COLUMNS.map((column, nth) => createColumn({ ...column, cards: cards[nth] })))
  showCounts(board)
}

export const FIRST_CARDS = COLUMNS.map(({ cards }) => cards)

const readCard = (card) => ({
  ...card.dataset,
  title: card.querySelector('p').textContent,
  area: card.querySelector('small').textContent,
})

export const readCards = (board) =>
  [...board.querySelectorAll('.column > ul')].map((list) => [...list.children].map(readCard))
