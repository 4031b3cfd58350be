const count = Number(new URLSearchParams(location.search).get('count'))

/** The ids are small numbers, as a database gives them, which look like indexes on the first page of a table. */
export const TASKS = Array.from({ length: count }, (_, index) => ({
  id: index + 1,
  name: `Task ${index + 1}`,
  owner: ['Design', 'Support', 'Finance'][index % 3],
  notes: `Notes on number ${index + 1}`,
}))
