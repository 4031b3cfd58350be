import { render } from 'svelte/server'
import App from './App.svelte'

export default () => ({ body: render(App).body })
