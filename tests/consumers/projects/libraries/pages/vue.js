import { createApp } from 'vue'
import Board from '../parts/Board.vue'

createApp(Board).mount('#root')
