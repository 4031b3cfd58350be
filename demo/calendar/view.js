import { el } from '../common/dom.js'

/** In pixels. */
export const DAY = 104
export const QUARTER = 12
const HOUR = 4 * QUARTER

const DAYS = ['Monday', 'Tuesday', 'Wednesday', 'Thursday', 'Friday', 'Saturday', 'Sunday']
const HOURS = [9, 10, 11, 12, 13, 14, 15, 16]
const TASKS = ['Write the brief', 'Call the printer', 'Book the train']
const EVENTS = [
  { name: 'Planning', day: 0, start: 9.5, hours: 1.5 },
  { name: 'Design review', day: 1, start: 13, hours: 2 },
  { name: 'Lunch', day: 2, start: 12, hours: 1 },
  { name: 'Release', day: 4, start: 10, hours: 2.5 },
]

function clock(y) {
  const quarters = Math.round(y / QUARTER)
  return `${HOURS[0] + Math.floor(quarters / 4)}:${`${(quarters % 4) * 15}`.padStart(2, '0')}`
}

export const timeOf = ({ x, y, h }) => `${DAYS[Math.round(x / DAY)]}, ${clock(y)} to ${clock(y + h)}`

export function showTime(event, { y, h }) {
  event.querySelector('small')?.replaceChildren(`${clock(y)}–${clock(y + h)}`)
}

let made = 0

/** `data-w` and `data-h` are the size that a task takes in the week. */
const create = (name) =>
  el(
    'div',
    {
      class: 'event',
      role: 'group',
      'aria-label': name,
      'data-kind': 'event',
      'data-id': ++made,
      'data-w': DAY,
      'data-h': HOUR,
      style: `--hue: ${(made * 67) % 360}`,
    },
    el('b', {}, name),
    el('small'),
    el('i', { 'data-resize': 'n' }),
    el('i', { 'data-resize': 's' }),
  )

export function addEvent(week, name, box) {
  const event = week.appendChild(create(name))
  Object.assign(event.style, {
    left: `${box.x}px`,
    top: `${box.y}px`,
    width: `${box.w}px`,
    height: `${box.h}px`,
  })
  showTime(event, box)
}

export function fill(week) {
  document.querySelector('.days').append(...DAYS.map((day) => el('span', {}, day.slice(0, 3))))
  document.querySelector('.hours').append(...HOURS.map((hour) => el('span', {}, `${hour}:00`)))
  document.querySelector('#tasks').append(...TASKS.map(create))
  for (const { name, day, start, hours } of EVENTS)
    addEvent(week, name, { x: day * DAY, y: (start - HOURS[0]) * HOUR, w: DAY, h: hours * HOUR })
}
