import '@shoelace-style/shoelace/dist/themes/light.css'
import '@shoelace-style/shoelace/dist/components/button/button.js'
import '@shoelace-style/shoelace/dist/components/input/input.js'
import '@shoelace-style/shoelace/dist/components/range/range.js'
import '@shoelace-style/shoelace/dist/components/switch/switch.js'
import { SortableManager } from 'dragline'
import { recordMove, TASKS } from '../parts/data.js'

const row = (task) => `
  <li class="row" data-kind="task" data-id="${task}">
    <sl-button size="small" data-drag-handle>Move</sl-button>
    <span class="name">${task}</span>
    <sl-switch>Done</sl-switch>
    <sl-input size="small"></sl-input>
    <sl-range style="width: 200px; flex: none" value="20" step="10" tooltip="none"></sl-range>
  </li>`

document.querySelector('#root').innerHTML =
  `<ul id="tasks" class="list" style="width: 700px">${TASKS.map(row).join('')}</ul>`
new SortableManager('#tasks', { itemKind: 'task' }, { onReorder: recordMove })
