import { createElement, StrictMode } from 'react'
import { createRoot, hydrateRoot } from 'react-dom/client'
import App from './App.jsx'

const root = document.querySelector('#root')
const app = createElement(StrictMode, null, createElement(App))
if (root.hasChildNodes()) hydrateRoot(root, app)
else createRoot(root).render(app)
