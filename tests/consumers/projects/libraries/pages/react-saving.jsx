import { applyMove } from 'dragline'
import { useSortable } from 'dragline/react'
import { useRef, useState } from 'react'
import { BOARD, recordMove, save, variant } from '../parts/data.js'
import { mount } from '../parts/react.jsx'

function App() {
  const [lists, setLists] = useState(BOARD)
  const [saving, setSaving] = useState(null)
  const board = useRef(null)
  const isSaving = (card) => (variant === 'every-row' ? saving !== null : saving === card)

  function renderFirst(move) {
    setLists(applyMove(lists, move))
    return save().catch((error) => {
      setLists(lists)
      throw error
    })
  }
  async function saveFirst(move) {
    setSaving(move.element.dataset.id)
    await save().finally(() => setSaving(null))
    setLists(applyMove(lists, move))
  }
  function onReorder(move) {
    recordMove(move)
    return variant === 'optimistic' ? renderFirst(move) : saveFirst(move)
  }
  useSortable(board, { itemKind: 'card', listKind: 'list' }, { onReorder })

  return (
    <div ref={board} className="board">
      {Object.entries(lists).map(([id, cards]) => (
        <ul key={id} id={id} className="list" data-kind="list" data-id={id} aria-label={id}>
          {cards.map((card) => (
            // biome-ignore lint/a11y/noNoninteractiveTabindex: the row is picked up by keyboard
            <li key={card} className="row" data-kind="card" data-id={card} tabIndex={0}>
              <span className="name">{card}</span>
              {isSaving(card) && <em>saving…</em>}
            </li>
          ))}
        </ul>
      ))}
    </div>
  )
}

mount(<App />)
