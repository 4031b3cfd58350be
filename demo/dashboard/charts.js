// Both charts take values from 0 to 10, and stretch to fit their widget.
import { svg } from '../common/dom.js'

const frame = (width, ...shapes) =>
  svg(
    'svg',
    { class: 'chart', viewBox: `0 0 ${width} 10`, preserveAspectRatio: 'none', 'aria-hidden': 'true' },
    ...shapes,
  )

export function line(...values) {
  const points = values.map((value, x) => `${x},${10 - value}`).join(' ')
  const width = values.length - 1
  return frame(width, svg('polygon', { points: `0,10 ${points} ${width},10` }), svg('polyline', { points }))
}

export const bars = (...values) =>
  frame(
    values.length - 0.3,
    ...values.map((height, x) => svg('rect', { x, y: 10 - height, width: 0.7, height })),
  )
