declare module 'sortablejs' {
  const Sortable: { create(list: HTMLElement, options: object): unknown }
  export default Sortable
}
