export const SELECTION = 200

/** Shows `count` notes, 50 to a line, and returns their container. The first note is on top, in the corner. */
export function show(count: number, selects: boolean): HTMLElement {
  const note = (_: unknown, nth: number): string =>
    `<div class="note" data-kind="note" data-id="w${nth}" ${selects && nth < SELECTION ? 'data-selected' : ''}
      style="left: ${(nth % 50) * 130}px; top: ${Math.floor(nth / 50) * 90}px; width: 120px; height: 80px"
    >Note ${nth}<span data-resize="se"></span></div>`
  document.body.innerHTML = `<style>
    body { margin: 0; font: 14px sans-serif; user-select: none }
    #wall { position: relative; height: 800px; overflow: hidden }
    .note { position: absolute; box-sizing: border-box; padding: 10px; border-radius: 6px; background: #dde; touch-action: none }
    .note:first-child { z-index: 1 }
    [data-resize] { position: absolute; right: 0; bottom: 0; width: 20px; height: 20px }
  </style><div id="wall">${Array.from({ length: count }, note).join('')}</div>`
  return document.body.lastElementChild as HTMLElement
}

/** Where the first note is drawn. */
export function layout(): unknown[] {
  const { x, y, width, height } = (document.querySelector('.note') as HTMLElement).getBoundingClientRect()
  return [{ id: 'w0', x, y, w: width, h: height }]
}
