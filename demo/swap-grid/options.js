export const readOptions = ({ dragThreshold, axis, collision, tapToMove }) => ({
  dragThreshold: Number(dragThreshold.value),
  axis: axis.value || null,
  collision: collision.value,
  tapToMove: tapToMove.checked,
})

/** Reports the form's options now, as a browser may have restored them, and on each change. */
export function watchOptions(form, onChange) {
  form.addEventListener('input', () => onChange(readOptions(form)))
  onChange(readOptions(form))
}
