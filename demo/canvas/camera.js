// Panning is scrolling, and zooming is a CSS scale. The manager that moves the notes is told of neither.

const PAN_STEP = 120

export function addCamera(canvas) {
  const sheet = canvas.querySelector('.sheet')
  let zoom = 1

  /** Zooms, and keeps the part of the sheet that is at a point of the screen in its place. */
  function zoomAt(wanted, x, y) {
    const growth = Math.min(Math.max(wanted, 0.5), 2) / zoom
    const { left, top } = sheet.getBoundingClientRect()
    const scroll = [
      canvas.scrollLeft + (x - left) * (growth - 1),
      canvas.scrollTop + (y - top) * (growth - 1),
    ]
    zoom *= growth
    canvas.style.setProperty('--zoom', zoom)
    canvas.scrollTo(...scroll)
    document.querySelector('#zoom').value = `${Math.round(zoom * 100)}%`
  }

  function zoomByQuarters(count) {
    const { x, y, width, height } = canvas.getBoundingClientRect()
    zoomAt((Math.round(zoom * 4) + count) / 4, x + width / 2, y + height / 2)
  }

  // On a phone, this brings every note into view.
  if (canvas.clientWidth < 400) {
    const { left, top } = sheet.getBoundingClientRect()
    zoomAt(0.75, left, top)
  }

  // A pinch on a trackpad also arrives as a wheel event with Ctrl.
  canvas.addEventListener('wheel', (event) => {
    if (!event.ctrlKey) return
    event.preventDefault()
    zoomAt(zoom * Math.exp(-event.deltaY / 400), event.clientX, event.clientY)
  })
  document.querySelector('#zoom-in').addEventListener('click', () => zoomByQuarters(1))
  document.querySelector('#zoom-out').addEventListener('click', () => zoomByQuarters(-1))

  for (const button of document.querySelectorAll('[data-pan]')) {
    const [x, y] = button.dataset.pan.split(' ')
    button.addEventListener('click', () => canvas.scrollBy(x * PAN_STEP, y * PAN_STEP))
  }

  // One finger pans by swiping, as in any scroller. Two that are down before any drag are left to this.
  let spread = 0
  function pinch(event) {
    const [one, other] = event.touches
    const now = other ? Math.hypot(one.clientX - other.clientX, one.clientY - other.clientY) : 0
    if (now && spread) {
      if (event.cancelable) event.preventDefault()
      zoomAt((zoom * now) / spread, (one.clientX + other.clientX) / 2, (one.clientY + other.clientY) / 2)
    }
    spread = now
  }
  for (const type of ['touchstart', 'touchmove', 'touchend']) canvas.addEventListener(type, pinch)
}
