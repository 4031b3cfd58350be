<script setup>
import { useDrag, useSortable } from 'dragline/vue'
import { onMounted, ref, useTemplateRef } from 'vue'
import * as app from '../shared.js'

const { id, settings } = defineProps(['id', 'settings'])
const items = ref(app.COLUMNS[id])
const manager = useSortable(useTemplateRef('list'), items, () => app.configOf(settings), app.callbacksOf(id))
const dragged = useDrag(manager, app.draggedId)
onMounted(() => {
  window.editors[id] = (edit) => (items.value = edit(items.value))
})
</script>

<template>
  <section>
    <TransitionGroup v-if="settings.listless !== id" :id="id" ref="list" tag="ul">
      <li
        v-for="(item, nth) in app.rowsOf(id, items)"
        :key="item.id"
        data-kind="card"
        :data-id="item.id"
        :data-index="app.indexOf(id, nth)"
        :aria-level="item.tier"
        tabindex="0"
      >{{ item.id }}</li>
    </TransitionGroup>
    <output :id="`${id}-data`">{{ app.describe(items) }}</output>
    <output :id="`${id}-drag`">{{ dragged }}</output>
  </section>
</template>
