<script>
  import { useDrag, useSortable } from 'dragline/svelte'
  import { onMount, untrack } from 'svelte'
  import * as app from '../shared.js'

  const props = $props()
  const id = untrack(() => props.id)
  let items = $state(app.COLUMNS[id])
  const config = () => app.configOf(props.settings)
  const sortable = useSortable(() => items, (next) => (items = next), config, app.callbacksOf(id))
  const dragged = useDrag(() => sortable.manager, app.draggedId)
  onMount(() => {
    window.editors[id] = (edit) => (items = edit(items))
  })
</script>

<section>
  {#if props.settings.listless !== id}
    <ul {id} {@attach sortable}>
      {#each app.rowsOf(id, items) as item, nth (item.id)}
        <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
        <li data-kind="card" data-id={item.id} data-index={app.indexOf(id, nth)} aria-level={item.tier} tabindex="0">{item.id}</li>
      {/each}
    </ul>
  {/if}
  <output id="{id}-data">{app.describe(items)}</output>
  <output id="{id}-drag">{dragged.current}</output>
</section>
