import { el } from '../common/dom.js'
import { icon, removeButton } from '../common/icons.js'

export const FIELDS = {
  Name: { icon: 'text', hue: 282, sample: 'One line of text' },
  Email: { icon: 'mail', hue: 240, sample: 'you@example.com' },
  Date: { icon: 'calendar', hue: 160, sample: 'dd / mm / yyyy' },
  Website: { icon: 'link', hue: 200, sample: 'https://' },
  Upload: { icon: 'upload', hue: 60, sample: 'Choose a file' },
  Consent: { icon: 'check', hue: 340, sample: 'Yes or no' },
}

const createField = (name, ...extras) =>
  el(
    'li',
    { class: 'card field grab', 'data-kind': 'field', style: `--hue: ${FIELDS[name].hue}` },
    el('span', { class: 'badge' }, icon(FIELDS[name].icon)),
    el('b', {}, name),
    ...extras,
  )

export function renderPalette(names) {
  document.querySelector('.palette').replaceChildren(...names.map((name) => createField(name)))
}

export function renderForm(names, onRemove) {
  const form = document.querySelector('.form')
  // Dragline passes the focus to a neighbour, if there is one.
  function remove(index) {
    onRemove(index)
    if (names.length === 1) document.querySelector('#undo').focus()
  }
  const fields = names.map((name, index) =>
    createField(
      name,
      el('span', { class: 'sample' }, FIELDS[name].sample),
      removeButton(name, () => remove(index)),
    ),
  )
  form.replaceChildren(...fields)
}
