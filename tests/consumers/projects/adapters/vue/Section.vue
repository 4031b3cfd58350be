<script setup>
import { gridArea } from 'dragline'
import { useGrid } from 'dragline/vue'
import { onMounted, ref, useTemplateRef } from 'vue'
import * as app from '../shared.js'

const { id } = defineProps(['id'])
const entries = ref(app.SECTIONS[id])
useGrid(useTemplateRef('grid'), entries, app.GRID_CONFIG, app.placeCallbacks(id))
onMounted(() => {
  window.editors[id] = (edit) => (entries.value = edit(entries.value))
})
</script>

<template>
  <div :id="id" ref="grid" class="grid" :data-entries="JSON.stringify(entries)">
    <p v-for="entry in entries" :key="entry.id" data-kind="card" :data-id="entry.id" :style="{ gridArea: gridArea(entry) }">
      {{ entry.title }}
    </p>
  </div>
</template>
