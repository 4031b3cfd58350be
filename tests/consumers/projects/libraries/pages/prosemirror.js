import 'prosemirror-view/style/prosemirror.css'
import { Schema } from 'prosemirror-model'
import { EditorState } from 'prosemirror-state'
import { EditorView } from 'prosemirror-view'
import { sortBlocks } from '../manual/sort-blocks.js'
import { TASKS } from '../parts/data.js'

const HANDLE = ['button', { 'data-drag-handle': '', contenteditable: 'false', 'aria-label': 'Move' }, '::']

const schema = new Schema({
  nodes: {
    doc: { content: 'block+' },
    block: {
      content: 'text*',
      attrs: { id: { default: null } },
      toDOM: ({ attrs }) => [
        'div',
        { class: 'row', 'data-kind': 'block', 'data-id': attrs.id },
        HANDLE,
        ['p', { class: 'name' }, 0],
      ],
    },
    text: {},
  },
})

const blocks = TASKS.map((id) => schema.node('block', { id }, schema.text(id)))
window.view = new EditorView(document.querySelector('#root'), {
  state: EditorState.create({ doc: schema.node('doc', null, blocks) }),
  attributes: { id: 'tasks', class: 'list' },
})
sortBlocks(window.view)
