import { computed, shallowRef, watch } from 'vue'
import type { OffsetData, PositionOptions } from './anchor.types.js'

type Offset = PositionOptions['sideOffset']

export type Offsets = ReturnType<typeof useOffsets>

/** A composable's parameter may be a getter of an offset function. */
const resolve = (offset: Offset, data: OffsetData): number =>
  typeof offset === 'function' ? resolve(offset(data), data) : (offset ?? 0)

/** Computes both offsets during a placement, and calls `onChange` if reactive state that they read changes later. */
export function useOffsets(getOffset: (key: 'sideOffset' | 'alignOffset') => Offset, onChange: () => void) {
  const data = shallowRef<OffsetData>()
  const offsets = computed(
    () =>
      data.value && {
        gap: resolve(getOffset('sideOffset'), data.value),
        slide: resolve(getOffset('alignOffset'), data.value),
      },
  )
  let used = { gap: 0, slide: 0 }

  watch(offsets, (now) => now !== used && onChange())

  return {
    measure(measured: OffsetData) {
      data.value = measured
      return (used = offsets.value!)
    },
    getGap: () => used.gap,
  }
}
