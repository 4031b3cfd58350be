import { CanvasManager, SortableManager } from 'dragline'
import { addEvent, DAY, fill, QUARTER, showTime, timeOf } from './view.js'

const week = document.querySelector('#week')
fill(week)

const shared = { itemKind: 'event', group: 'plans', focusable: true, dragThreshold: 4, scrollThreshold: 30 }
const sayTime = ({ label, box }) => (box ? `${label}, ${timeOf(box)}` : `${label}, among the tasks`)
const announcements = { move: sayTime, drop: (context) => `Dropped ${sayTime(context)}` }

new SortableManager('#tasks', { ...shared, announcements })

const calendar = new CanvasManager(
  week,
  { ...shared, announcements, bounds: week, snap: { x: DAY, y: QUARTER } },
  {
    onPlace: ([box], { element }) => box && showTime(element, box),
    onMarquee: (_, box) => addEvent(week, 'New event', { ...box, w: DAY }),
    onDragCancel: showTime,
  },
)
calendar.subscribe((drag) => drag?.to && showTime(drag.element, drag.to))
