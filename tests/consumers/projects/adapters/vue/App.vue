<script setup>
import { useDrag, useDragDrop, useSortable } from 'dragline/vue'
import { computed, onMounted, reactive, ref } from 'vue'
import * as app from '../shared.js'
import Column from './Column.vue'
import Section from './Section.vue'

const settings = reactive({ ...app.SETTINGS })
onMounted(() => {
  window.configure = (changes) => Object.assign(settings, changes)
})

const board = ref(null)
const lists = ref(app.BOARD)
const config = computed(() => ({ ...app.configOf(settings), listKind: 'list' }))
useSortable(board, lists, config, app.callbacksOf('board'))

const area = ref(null)
const drag = useDrag(useDragDrop(area, app.BIN_CONFIG, app.binCallbacks))
</script>

<template>
  <main>
    <template v-for="id in Object.keys(app.COLUMNS)" :key="id">
      <Column v-if="settings.unmounted !== id" :id="id" :settings="settings" />
    </template>
    <div id="board" ref="board">
      <ul v-for="(items, id) in lists" :id="id" :key="id" data-kind="list" :data-id="id">
        <li v-for="item in items" :key="item.id" data-kind="card" :data-id="item.id" tabindex="0">{{ item.id }}</li>
      </ul>
    </div>
    <div ref="area">
      <p id="file" data-kind="file">File</p>
      <p id="bin" data-kind="bin">{{ drag?.hovered ? 'Release' : 'Bin' }}</p>
    </div>
    <template v-if="settings.places">
      <Section v-for="id in Object.keys(app.SECTIONS)" :id="id" :key="id" />
    </template>
  </main>
</template>
