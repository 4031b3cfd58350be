import { createComponent, hydrate, render } from 'solid-js/web'
import App from './App.jsx'

const root = document.querySelector('#root')
const start = root.hasChildNodes() ? hydrate : render
start(() => createComponent(App, {}), root)
