<script setup>
import { applyMove, SortableManager } from 'dragline'
import { onMounted, ref } from 'vue'
import { BOARD, recordMove, variant } from './data.js'

const lists = ref(BOARD)
const board = ref(null)
const exit = variant === 'lingering' ? '60s' : '0.3s'

function onReorder(move) {
  recordMove(move)
  lists.value = applyMove(lists.value, move)
}
onMounted(() => {
  new SortableManager(board.value, { itemKind: 'card', listKind: 'list', controlled: true }, { onReorder })
})
</script>

<template>
  <div ref="board" class="board" :style="{ '--exit': exit }">
    <TransitionGroup v-for="(cards, id) in lists" :id="id" :key="id" tag="ul" class="list" data-kind="list" :data-id="id">
      <li v-for="card in cards" :key="card" class="row" data-kind="card" :data-id="card" tabindex="0">
        <span class="name">{{ card }}</span>
      </li>
    </TransitionGroup>
  </div>
</template>

<style>
.v-move { transition: transform 0.6s }
.v-leave-active { transition: opacity var(--exit) }
.v-leave-to { opacity: 0 }
</style>
