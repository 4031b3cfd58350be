import { applyMove, SortableManager } from 'dragline'
import { FIELDS, renderForm, renderPalette } from './view.js'

let lists = { palette: Object.keys(FIELDS), form: ['Name', 'Email'] }

const undo = document.querySelector('#undo')
let beforeRemoval = null

function show(next, earlier = null) {
  lists = next
  beforeRemoval = earlier
  // Unlike disabled, this lets the button keep the focus.
  undo.setAttribute('aria-disabled', !earlier)
  renderForm(lists.form, remove)
}

const remove = (index) => show({ ...lists, form: lists.form.toSpliced(index, 1) }, lists)

// A move out of the palette has copy: true, and applyMove then leaves the original in place.
const manager = new SortableManager(
  '#builder',
  {
    itemKind: 'field',
    listKind: 'fields',
    droppableSelector: '.palette',
    controlled: true,
    focusable: true,
    preview: { className: 'lifted' },
  },
  {
    onReorder: (move) => show(applyMove(lists, move)),
    canDrop: ({ from, target }) => !target || from.list.dataset.id === 'form',
    onDropOn: (_palette, [{ index }]) => remove(index),
    onDragMove(_point, hovered) {
      const isOverForm = hovered?.dataset.id === 'form'
      const isFromForm = manager.getDrag().position.list.dataset.id === 'form'
      document.body.classList.toggle('removing', isFromForm && !isOverForm)
    },
    onDragEnd: () => document.body.classList.remove('removing'),
    onDropOutside(_field, { list, index }) {
      if (list.dataset.id === 'form') remove(index)
    },
  },
)

undo.addEventListener('click', () => show(beforeRemoval ?? lists))

renderPalette(lists.palette)
show(lists)
