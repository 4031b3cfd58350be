export const readOptions = ({ dragThreshold, axis, collision, tapToMove }) => ({
  dragThreshold: Number(dragThreshold.value),
  axis: axis.value || null,
  collision: collision.value,
  tapToMove: tapToMove.checked,
})
