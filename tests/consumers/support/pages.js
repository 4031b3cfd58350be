import { snippets } from './snippets.js'

/** The README's list, and the script that sorts it. */
export const TASKS = snippets('README.md', 'Sort a list')

export const htmlPage = (body) => `<!doctype html>\n<html lang="en"><title>Consumer</title><body>${body}`

/** A module that renders the default export of `file` into `#root`. */
export const mountReact = (file) => `
  import { createElement, StrictMode } from 'react'
  import { createRoot } from 'react-dom/client'
  import App from '${file}'
  createRoot(document.querySelector('#root')).render(createElement(StrictMode, null, createElement(App)))`
