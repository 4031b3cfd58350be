import { mount } from 'svelte'
import Board from '../parts/Board.svelte'

mount(Board, { target: document.querySelector('#root') })
