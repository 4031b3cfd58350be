const page = (path, title, icon, hue, summary) => ({ path, title, icon, hue, summary })

/** Every demo, in the order of the menu. */
export const GROUPS = {
  Sort: [
    page('kanban', 'Kanban board', 'board', 282, 'Accept rules, a limit and multi-select'),
    page('todo', 'To-do list', 'check', 160, 'Handles, controls and pinned rows'),
    page('tier-list', 'Tier list', 'tiers', 40, 'Wrapping rows, a pool and a bin'),
    page('tiles', 'Tiles', 'width', 240, 'Widgets that span grid columns'),
    page('file-tree', 'File tree', 'folder', 80, 'Nested lists that open as you hover'),
    page('outliner', 'Outliner', 'outline', 10, 'A flat tree with a depth limit'),
    page('table', 'Table', 'table', 200, 'Rows and columns of a real table'),
    page('palette', 'Palette', 'copy', 340, 'Copy fields out to build a form'),
    page('page-builder', 'Page builder', 'browser', 120, 'Blocks that cross into a frame'),
    page('windowed', '100,000 rows', 'rows', 282, 'Sorting inside a virtualised list'),
  ],
  Drop: [
    page('swap-grid', 'Swap grid', 'grid', 20, 'Live options and an event log'),
    page('swap-grid-react', 'Swap grid in React', 'code', 220, 'The same grid, with hooks'),
    page('drop-zone', 'File drop zone', 'upload', 160, 'Files, text and links from outside'),
  ],
  Move: [
    page('dashboard', 'Dashboard', 'dashboard', 200, 'A palette, two sections and a bin'),
    page('side-panel', 'Side panel', 'panel', 310, 'Resize by an edge, or by keyboard'),
    page('canvas', 'Whiteboard', 'rotate', 60, 'Resize, rotate, select, guides and zoom'),
    page('calendar', 'Calendar', 'calendar', 160, 'Events by quarter hours, and tasks'),
  ],
}

export const PAGES = Object.values(GROUPS).flat()
