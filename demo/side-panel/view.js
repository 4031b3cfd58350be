const panel = document.querySelector('#panel')
const edge = document.querySelector('.edge')
const toggle = document.querySelector('#toggle')

export function showWidth(width, min, max) {
  panel.style.width = `${width}px`
  edge.style.right = `${width - 12}px`
  edge.setAttribute('aria-valuenow', width)
  edge.setAttribute('aria-valuemin', min)
  edge.setAttribute('aria-valuemax', max)
  document.querySelector('#width').textContent = `${width} px`
}

function setOpen(open) {
  panel.hidden = !open
  edge.hidden = !open
  toggle.setAttribute('aria-expanded', open)
}

toggle.addEventListener('click', () => setOpen(panel.hidden))
document.querySelector('#close').addEventListener('click', () => {
  setOpen(false)
  toggle.focus()
})

// On a phone the panel would cover the page, so it starts hidden.
setOpen(innerWidth >= 700)
