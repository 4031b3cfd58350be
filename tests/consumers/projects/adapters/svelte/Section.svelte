<script>
  import { gridArea } from 'dragline'
  import { useGrid } from 'dragline/svelte'
  import { onMount, untrack } from 'svelte'
  import * as app from '../shared.js'

  const props = $props()
  const id = untrack(() => props.id)
  let entries = $state(app.SECTIONS[id])
  const grid = useGrid(() => entries, (next) => (entries = next), app.GRID_CONFIG, app.placeCallbacks(id))
  onMount(() => {
    window.editors[id] = (edit) => (entries = edit(entries))
  })
</script>

<div {id} class="grid" data-entries={JSON.stringify(entries)} {@attach grid}>
  {#each entries as entry (entry.id)}
    <p data-kind="card" data-id={entry.id} style:grid-area={gridArea(entry)}>{entry.title}</p>
  {/each}
</div>
