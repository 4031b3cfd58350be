// Appended to the recipe in docs/testing.md, after the imports that each runner needs.

function Tasks() {
  const [tasks, setTasks] = React.useState(['A', 'B'])
  const ref = React.useRef(null)
  useSortable(ref, { itemKind: 'task' }, { onReorder: (move) => setTasks(applyMove(tasks, move)) })
  const row = (task) => React.createElement('li', { key: task, 'data-kind': 'task', tabIndex: 0 }, task)
  return React.createElement('ul', { ref }, tasks.map(row))
}

test('a React list sorts by keyboard, inside act', () => {
  globalThis.IS_REACT_ACT_ENVIRONMENT = true
  document.body.innerHTML = '<main></main>'
  const root = createRoot(document.querySelector('main'))
  React.act(() => root.render(React.createElement(Tasks)))

  React.act(() => press(document.querySelector('li'), ' ', 'ArrowDown', ' '))

  expect(document.querySelector('ul').textContent).toBe('BA')
  React.act(() => root.unmount())
})
