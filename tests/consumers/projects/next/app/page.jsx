import Board from './board.jsx'
import Hydrated from './hydrated.jsx'

// Rendered by the running server, rather than once during the build.
export const dynamic = 'force-dynamic'

export default function Page() {
  return (
    <Hydrated>
      <Board />
    </Hydrated>
  )
}
