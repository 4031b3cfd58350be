const row = (level, text, collapsed = false) => ({
  id: text.toLowerCase().replace(/\W+/g, '-'),
  level,
  text,
  collapsed,
})

/** A flat tree: a row's descendants are the deeper rows that follow it. */
export const ROWS = [
  row(1, 'Plan the route'),
  row(2, 'Coast path'),
  row(3, 'Check the tides'),
  row(3, 'Book the ferry'),
  row(2, 'Over the moor'),
  row(1, 'Pack', true),
  row(2, 'Tent'),
  row(2, 'Kitchen'),
  row(3, 'Stove and fuel'),
  row(1, 'Food'),
  row(2, 'Oats and coffee'),
  row(2, 'Bake flapjacks'),
  row(1, 'Charge the camera'),
  row(1, 'Water the plants'),
]
