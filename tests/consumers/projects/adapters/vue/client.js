import { createApp, createSSRApp } from 'vue'
import App from './App.vue'

const root = document.querySelector('#root')
const create = root.hasChildNodes() ? createSSRApp : createApp
create(App).mount(root)
