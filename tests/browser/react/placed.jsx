import { gridArea } from 'dragline'
import { useCanvas, useGrid } from 'dragline/react'
import { useRef, useState } from 'react'

/** The page gets `entries` and `setEntries`. A drop returns what `window.answer` does. */
function Placed({ initial, useBound, kind, style, styleOf }) {
  const [entries, setEntries] = useState(initial)
  const container = useRef(null)
  const answer = () => window.answer?.()
  useBound(container, entries, setEntries, { itemKind: kind, animation: 0 }, { onPlace: answer })
  Object.assign(window, { entries, setEntries })
  return (
    <div id="placed" ref={container} style={style}>
      {entries.map((entry) => (
        <div key={entry.id} id={entry.id} data-kind={kind} data-id={entry.id} style={styleOf(entry)}>
          {entry.id}
        </div>
      ))}
    </div>
  )
}

export const Dashboard = ({ initial, columns = 4 }) => (
  <Placed
    initial={initial}
    useBound={useGrid}
    kind="widget"
    style={{ display: 'grid', grid: `auto-flow 50px / repeat(${columns}, 50px)` }}
    styleOf={(entry) => ({ gridArea: gridArea(entry) })}
  />
)

/** Its notes have padding around their size, and are turned by a transform. */
export const Wall = ({ initial }) => (
  <Placed
    initial={initial}
    useBound={useCanvas}
    kind="note"
    style={{ position: 'relative', height: 400 }}
    styleOf={({ x, y, w, h, angle = 0 }) => ({
      position: 'absolute',
      padding: 8,
      left: x,
      top: y,
      width: w,
      height: h,
      transform: `rotate(${angle}deg)`,
    })}
  />
)
