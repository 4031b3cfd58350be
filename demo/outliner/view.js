import { el } from '../common/dom.js'
import { icon } from '../common/icons.js'

export const INDENT = 28

export const nameOf = (row) => row.querySelector('.text').textContent

function countDescendants(rows, index) {
  const end = rows.findIndex(({ level }, other) => other > index && level <= rows[index].level)
  return (end < 0 ? rows.length : end) - index - 1
}

const createRow = ({ id, level, text, collapsed }, descendants, hidden) =>
  el(
    'li',
    {
      class: 'topic grab',
      role: 'treeitem',
      'data-kind': 'row',
      'data-id': id,

      'aria-level': level,
      'aria-expanded': descendants > 0 && String(!collapsed),
      hidden,
      style: `--depth: ${level - 1}`,
    },
    el('span', { class: 'twisty', 'data-no-drag': true }, descendants > 0 ? icon('chevron') : ''),
    el('span', { class: 'bullet' }),
    el('span', { class: 'text' }, text),
    collapsed && descendants > 0 ? el('span', { class: 'tag' }, `${descendants} hidden`) : '',
  )

export function render(outline, rows) {
  let hiddenUntil = -1
  const elements = rows.map((row, index) => {
    const [descendants, hidden] = [countDescendants(rows, index), index <= hiddenUntil]
    if (row.collapsed && !hidden) hiddenUntil = index + descendants
    return createRow(row, descendants, hidden)
  })
  outline.style.setProperty('--indent', `${INDENT}px`)
  outline.replaceChildren(...elements)
}

/** A click on a row's arrow folds it, as do Left and Right. During a drag those keys are Dragline's. */
export function watchFolding(outline, setCollapsed) {
  outline.addEventListener('click', ({ target }) => {
    const row = target.closest('.twisty')?.closest('[aria-expanded]')
    if (row) setCollapsed(row, row.ariaExpanded === 'true')
  })
  outline.addEventListener('keydown', (event) => {
    const folds = { true: 'ArrowLeft', false: 'ArrowRight' }[event.target.ariaExpanded]
    if (event.key !== folds || event.defaultPrevented) return
    event.preventDefault()
    setCollapsed(event.target, event.key === 'ArrowLeft')
  })
}

export function showMove({ to }) {
  const place = to.parent ? `under “${nameOf(to.parent)}”` : 'to the top level'
  document.querySelector('#status').value = `Moved ${place}`
}

/** A preview that is small enough to leave the line in sight. */
export const createChip = (row) =>
  el('div', { class: 'topic chip card lifted' }, el('span', { class: 'bullet' }), nameOf(row))
