import { SortableManager } from 'dragline'
import { PAGES } from '../common/pages.js'
import { createCard } from './view.js'

// The list at the top of the page. This is all of its code.
new SortableManager('#wishes', { itemKind: 'wish' })

// The cards are links: a click follows one, and a drag does not.
const gallery = document.querySelector('#gallery')
gallery.append(...PAGES.map(createCard))
new SortableManager(gallery, { itemKind: 'demo', focusable: true, preview: { className: 'lifted' } })
