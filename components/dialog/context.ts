import { inject, provide, type InjectionKey } from 'vue'
import { DIALOG, type Dialog } from '../../composables/useDialog/Dialog.js'
import { useComponentNode } from '../../src/vue/useComponentNode.js'
import { widgetOf } from '../../src/reactivity/context.js'
import { partName } from '../../src/render/renamed.js'

/** The dialog whose viewport a part is in. */
export const IN_VIEWPORT: InjectionKey<Dialog> = Symbol()

/**
 * The dialog of the nearest root part. A dialog from `useDialog()` is a parent of the roots below it only if it also
 * has a root part.
 */
const ROOTED: InjectionKey<Dialog> = Symbol()

/** Returns the dialog of the part that is being set up: the dialog of its `handle`, or else of the nearest root. */
export function dialogOf(handle?: object) {
  const part = partName()
  const [family] = part.match(/^(Drawer|.*Dialog)/)!
  return widgetOf(DIALOG, family, part, handle)
}

/** Records where a dialog's root is declared in the page, and which dialog is its parent. */
export function placeDialog(dialog: Dialog) {
  const parent = inject(ROOTED, undefined)
  dialog.parent ??= parent === dialog ? undefined : parent
  dialog.getComponentNode = useComponentNode()
  provide(ROOTED, dialog)
}
