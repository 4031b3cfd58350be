<script>
  import { useDrag, useDragDrop, useSortable } from 'dragline/svelte'
  import { onMount } from 'svelte'
  import * as app from '../shared.js'
  import Column from './Column.svelte'
  import Section from './Section.svelte'

  const settings = $state({ ...app.SETTINGS })
  onMount(() => {
    window.configure = (changes) => Object.assign(settings, changes)
  })

  let lists = $state(app.BOARD)
  const config = () => ({ ...app.configOf(settings), listKind: 'list' })
  const sortable = useSortable(() => lists, (next) => (lists = next), config, app.callbacksOf('board'))

  const area = useDragDrop(app.BIN_CONFIG, app.binCallbacks)
  const drag = useDrag(() => area.manager)
</script>

<main>
  {#each Object.keys(app.COLUMNS) as id (id)}
    {#if settings.unmounted !== id}<Column {id} {settings} />{/if}
  {/each}
  <div id="board" {@attach sortable}>
    {#each Object.entries(lists) as [id, items] (id)}
      <ul {id} data-kind="list" data-id={id}>
        {#each items as item (item.id)}
          <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
          <li data-kind="card" data-id={item.id} tabindex="0">{item.id}</li>
        {/each}
      </ul>
    {/each}
  </div>
  <div {@attach area}>
    <p id="file" data-kind="file">File</p>
    <p id="bin" data-kind="bin">{drag.current?.hovered ? 'Release' : 'Bin'}</p>
  </div>
  {#if settings.places}
    {#each Object.keys(app.SECTIONS) as id (id)}<Section {id} />{/each}
  {/if}
</main>
