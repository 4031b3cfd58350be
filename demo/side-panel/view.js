const panel = document.querySelector('#panel')
const edge = document.querySelector('.edge')
const toggle = document.querySelector('#toggle')

new ResizeObserver(() => {
  if (panel.hidden) return
  edge.setAttribute('aria-valuenow', panel.offsetWidth)
  edge.setAttribute('aria-valuemax', Math.max(300, Math.floor(innerWidth * 0.9)))
  document.querySelector('#width').textContent = `${panel.offsetWidth} px`
}).observe(panel)

function setOpen(open) {
  panel.hidden = !open
  toggle.setAttribute('aria-expanded', open)
}

toggle.addEventListener('click', () => setOpen(panel.hidden))
document.querySelector('#close').addEventListener('click', () => {
  setOpen(false)
  toggle.focus()
})

// On a phone the panel would cover the page, so it starts hidden.
setOpen(innerWidth >= 700)
