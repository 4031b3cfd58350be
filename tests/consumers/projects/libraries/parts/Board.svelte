<script>
  import { applyMove, SortableManager } from 'dragline'
  import { flip } from 'svelte/animate'
  import { fade } from 'svelte/transition'
  import { BOARD, recordMove, variant } from './data.js'

  let lists = $state(BOARD)
  const exit = { duration: variant === 'lingering' ? 60_000 : 300 }

  function onReorder(move) {
    recordMove(move)
    lists = applyMove(lists, move)
  }
  function sortable(board) {
    new SortableManager(board, { itemKind: 'card', listKind: 'list', controlled: true }, { onReorder })
  }
</script>

<div use:sortable class="board">
  {#each Object.entries(lists) as [id, cards] (id)}
    <ul {id} class="list" data-kind="list" data-id={id}>
      {#each cards as card (card)}
        <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
        <li class="row" data-kind="card" data-id={card} tabindex="0" animate:flip={{ duration: 600 }} out:fade={exit}>
          <span class="name">{card}</span>
        </li>
      {/each}
    </ul>
  {/each}
</div>
