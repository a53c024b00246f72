import { watchPostEffect } from 'vue'
import { ensureId } from '../dom/ensureId.js'
import { writeAttributes } from '../dom/write.js'
import { useInputFirst } from './useInputFirst.js'

type GetElement = () => HTMLElement | undefined

/** Points a text field's `aria-activedescendant` at an option. `isNew` says that the field has just appeared. */
export function useActiveOption(getField: GetElement, getOption: GetElement, isNew: boolean) {
  const isFieldBeingRead = useInputFirst(getField, isNew)
  watchPostEffect(() => {
    const active = isFieldBeingRead.value ? undefined : getOption()
    writeAttributes(getField(), { 'aria-activedescendant': ensureId(active) })
  })
}
