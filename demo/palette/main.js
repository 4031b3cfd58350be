import { applyMove, SortableManager } from 'dragline'
import { FIELDS, renderForm, renderPalette } from './view.js'

let lists = { palette: Object.keys(FIELDS), form: ['Name', 'Email'] }

function show(next) {
  lists = next
  renderForm(lists.form, (index) => show({ ...lists, form: lists.form.toSpliced(index, 1) }))
}

// A move out of the palette has copy: true, and applyMove then leaves the original in place.
new SortableManager(
  '#builder',
  { itemKind: 'field', listKind: 'fields', controlled: true, preview: { className: 'lifted' } },
  { onReorder: (move) => show(applyMove(lists, move)) },
)

renderPalette(lists.palette)
show(lists)
