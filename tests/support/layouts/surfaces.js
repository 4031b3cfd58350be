// Seeded pages with one note on a surface, in the kinds of CSS that real pages have.

import { seeded } from '../fuzz/random.js'

const WRAPPERS = [
  '',
  'overflow: auto; width: 700px; height: 520px; border: 7px solid',
  'transform: scale(0.75); transform-origin: 200px 100px',
  'scale: 1.2 0.9',
  'rotate: 14deg',
  'transform: rotate(-90deg) scale(0.8)',
  'zoom: 1.15',
  'zoom: 0.8; padding: 9px',
  'translate: 13px -7px; position: relative',
  'direction: rtl',
  'display: flex; justify-content: center',
]

const PLACES = [
  'left: 180px; top: 140px; width: 110px; height: 70px',
  'left: 180.4px; top: 140.7px; width: 110.3px; height: 70px',
  'right: 170px; bottom: 130px; width: 110px; height: 70px',
  'left: 35%; top: 40%; width: 22%; height: 20%',
  'inset: 140px 190px 140px 170px',
  'left: 0; top: 0; translate: 180px 140px; width: 110px; height: 70px',
  'left: 50%; top: 50%; transform: translate(-50%, -50%); width: 110px; height: 70px',
  'left: 11em; top: 9em; width: 110px; aspect-ratio: auto; min-height: 30px; height: 70px',
  'left: 180px !important; top: 140px; width: 110px; height: 70px',
]

const LOOKS = [
  '',
  '',
  'margin: 11px 5px 0 17px',
  'padding: 6px 9px; border: 3px solid',
  'rotate: 30deg',
  'rotate: 200deg',
  'zoom: 0.9',
  'transition: all 30s',
]

/** Each scales or turns the note, so that the place of its centre is as without. */
const EFFECTS = [
  '',
  '',
  '#note:hover { scale: 1.01 }',
  '#note:hover { rotate: calc(var(--angle) + 1deg) }',
  '#note { animation: enter 900s both } @keyframes enter { from { scale: 0.99; opacity: 0.9 } }',
]

export function anySurface(seed) {
  const { pick, below, chance } = seeded(seed)
  const wrappers = Array.from({ length: below(4) }, () => pick(WRAPPERS))
  const [place, looks, effect] = [pick(PLACES), [pick(LOOKS), pick(LOOKS)], pick(EFFECTS)]
  const angle = Number(looks.join().match(/(\d+)deg(?!.*deg)/)?.[1] ?? 0)
  const sizing = pick(['content-box', 'border-box'])
  const sides = 'n e s w ne nw se sw'.split(' ')
  const note = `<div id="note" data-id="7" data-kind="note"><u id="grab"></u>${sides.map((side) => `<i data-resize="${side}"></i>`).join('')}</div>`
  const wall = `<div id="root"><div style="height: 900px; width: 1px"></div>${note}</div>`
  const html = `<style>
    body { margin: 0; overflow: hidden } body > div { margin: 70px auto 0; width: 640px }
    #root { position: relative; flex: none; width: 480px; height: 360px; margin: auto; border: ${below(9)}px solid; overflow: ${pick(['auto', 'hidden', 'clip'])} }
    #note { position: absolute; background: gold; --angle: ${angle}deg; box-sizing: ${sizing}; ${place}; ${looks.join('; ')} } ${effect}
    #note > * { position: absolute; width: 10px; height: 10px; margin: -5px; left: 50%; top: 50%; background: #556 }
    #grab { left: 35%; top: 40% }
    #note > [data-resize*=n] { top: 0 } #note > [data-resize*=s] { top: 100% }
    #note > [data-resize*=w] { left: 0 } #note > [data-resize*=e] { left: 100% }
  </style><div>${wrappers.reduce((inner, style) => `<div style="${style}">${inner}</div>`, wall)}</div>`
  return {
    name: `seed ${seed} (${[...wrappers, place, ...looks, effect, sizing].filter(Boolean).join(' | ')})`,
    html,
    scroll: below(40),
    angle,
    hasEffect: effect !== '',
    isControlled: chance(0.3) && /^left: 180(\.4)?px;/.test(place) && !looks.join().match(/margin|padding/),
    move: { x: below(90) - 45, y: pick([-1, 1]) * (12 + below(30)) },
    side: pick(sides),
    growth: pick([-0.2, 0.15, 0.4]),
  }
}
