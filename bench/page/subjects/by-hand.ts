// Pages with no library, which show what the browser itself charges.

import { ROW_HEIGHT, type SetUp } from '../layouts.js'

interface Extra {
  move?(row: HTMLElement, rowsPassed: number): void
  end?(): void
}

/** Captures the pointer, moves one fixed box, and moves the row on release. */
function byHand(extra: Extra): SetUp {
  return ({ container }) => {
    container.addEventListener('pointerdown', (down) => {
      const row = down.target as HTMLElement
      const box = row.cloneNode(true) as HTMLElement
      const passed = (event: PointerEvent) => Math.round((event.clientY - down.clientY) / ROW_HEIGHT)
      box.removeAttribute('id')
      box.classList.add('box')
      document.body.append(box)
      down.preventDefault()
      row.setPointerCapture(down.pointerId)
      row.onpointermove = (event) => {
        box.style.transform = `translate(${event.clientX - 120}px, ${event.clientY - 18}px)`
        extra.move?.(row, passed(event))
      }
      row.onpointerup = (event) => {
        row.onpointermove = row.onpointerup = null
        box.remove()
        extra.end?.()
        const under = document.elementFromPoint(event.clientX, event.clientY)
        if (under?.matches('.item') && under.parentNode !== row.parentNode) under.after(row)
        else rowsAfter(row, passed(event)).at(-1)?.after(row)
      }
    })
  }
}

function rowsAfter(row: Element, count: number): HTMLElement[] {
  const rows: HTMLElement[] = []
  for (let next = row.nextElementSibling; next && rows.length < count; next = next.nextElementSibling) {
    rows.push(next as HTMLElement)
  }
  return rows
}

export const floor = byHand({})

let slid: HTMLElement[] = []

/** The floor, and each row that is passed slides aside. */
export const slide = byHand({
  move(row, rowsPassed) {
    const passed = rowsAfter(row, rowsPassed)
    for (const { style } of passed.slice(slid.length)) {
      style.transition = 'transform 200ms'
      style.transform = `translateY(-${ROW_HEIGHT}px)`
    }
    slid = passed
  },
  end() {
    for (const row of slid) row.removeAttribute('style')
  },
})
