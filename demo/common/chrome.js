// What every page has around its demo: the masthead, the menu and the source.
import { el } from './dom.js'
import { icon, iconButton } from './icons.js'
import { GROUPS } from './pages.js'
import { sourceViewer } from './source.js'

const fromSite = (path) => new URL(`../${path}`, import.meta.url).href

function link({ path, title, icon: name }) {
  const href = fromSite(`${path}/`)
  const current = location.href.startsWith(href) && 'page'
  return el('li', {}, el('a', { href, 'aria-current': current }, icon(name), title))
}

function switchScheme() {
  const { dataset } = document.documentElement
  const shown = dataset.scheme ?? (matchMedia('(prefers-color-scheme: dark)').matches ? 'dark' : 'light')
  dataset.scheme = shown === 'dark' ? 'light' : 'dark'
  sessionStorage.scheme = dataset.scheme
}

const menu = el('nav', { class: 'menu', 'aria-label': 'Demos' })
for (const [name, pages] of Object.entries(GROUPS)) {
  menu.append(el('p', {}, name), el('ul', { 'aria-label': name }, ...pages.map(link)))
}

const menuButton = el(
  'button',
  { class: 'button menu-button', 'aria-expanded': 'false' },
  icon('menu'),
  'Demos',
)
const isMenuOpen = () => menuButton.getAttribute('aria-expanded') === 'true'
addEventListener('click', ({ target }) => {
  menuButton.setAttribute('aria-expanded', menuButton.contains(target) && !isMenuOpen())
})
addEventListener('keydown', ({ key }) => {
  if (key !== 'Escape' || !isMenuOpen()) return
  menuButton.setAttribute('aria-expanded', false)
  menuButton.focus()
})

const logo = el('img', { src: fromSite('logo.svg'), alt: '', width: 26, height: 26 })
document.body.prepend(
  el(
    'header',
    { class: 'masthead' },
    el('a', { class: 'skip', href: '#main' }, 'Skip to the demo'),
    el('a', { class: 'brand', href: fromSite('') }, logo, 'Dragline'),
    iconButton('scheme', 'Switch between light and dark', { id: 'scheme', onclick: switchScheme }),
    menuButton,
    menu,
  ),
)

for (const slot of document.querySelectorAll('[data-icon]')) slot.prepend(icon(slot.dataset.icon))

const main = document.querySelector('main')
main.append(sourceViewer(main.dataset.source.split(' ')))
