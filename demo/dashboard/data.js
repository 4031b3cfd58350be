import { bars, line } from './charts.js'

export const TASK_LIST = 'To do'

export const WIDGETS = {
  Revenue: {
    value: '€48,210',
    change: '+12%',
    hue: 282,
    wide: true,
    chart: line(3, 4, 3.5, 5, 4.6, 6, 5.4, 7, 6.6, 8.4, 8, 9.5),
  },
  Orders: { value: '1,284', change: '+4%', hue: 240, chart: bars(4, 6, 5, 8, 6, 9, 10) },
  Refunds: { value: '1.8%', change: '−0.3', hue: 20, chart: line(9, 7, 8, 5, 6, 4, 3) },
  'Sign-ups': { value: '392', change: '+9%', hue: 160, chart: bars(3, 5, 4, 6, 8, 7, 10) },
  Basket: { value: '€37.55', change: '+7%', hue: 75, chart: line(4, 5, 4, 6, 7, 6.5, 8) },
  Visits: {
    value: '86,400',
    change: '+18%',
    hue: 200,
    wide: true,
    chart: bars(3, 4, 6, 5, 7, 4, 3, 5, 7, 8, 7, 10, 6, 5, 8, 9),
  },
  'Load time': {
    value: '1.2 s',
    change: '−14%',
    hue: 340,
    wide: true,
    chart: line(9, 8, 8.6, 7, 7.4, 5, 5.6, 4, 4.4, 3.6, 3),
  },
  Reviews: { value: '4.7', change: '+0.1', hue: 282, chart: bars(1, 1.5, 3, 7, 10) },
  'In stock': { value: '96%', change: '+2', hue: 160, chart: line(6, 7, 5, 7, 8, 8, 9) },
  [TASK_LIST]: { hue: 120, wide: true },
}

/** For each section, in cells, on four columns. */
const LAYOUTS = [
  [
    { id: 'In stock', x: 0, y: 0, w: 1, h: 1 },
    { id: 'Orders', x: 1, y: 0, w: 1, h: 1 },
    { id: 'Revenue', x: 2, y: 0, w: 2, h: 2 },
    { id: 'Visits', x: 0, y: 1, w: 2, h: 1 },
    { id: 'Sign-ups', x: 0, y: 2, w: 1, h: 1 },
    { id: 'Refunds', x: 1, y: 2, w: 1, h: 1 },
  ],
  [{ id: TASK_LIST, x: 0, y: 0, w: 2, h: 1 }],
]

export const FIRST_STATE = {
  widgets: LAYOUTS.map((layout) => layout.map(({ id }) => id)),
  tasks: ['Restock the lamps', 'Answer the reviews', 'Plan the sale'],
  layouts: { 4: LAYOUTS },
}
