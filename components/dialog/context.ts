import { inject, provide, type InjectionKey } from 'vue'
import { DIALOG, type Dialog } from '../../composables/useDialog/Dialog.js'
import { useComponentNode } from '../../src/vue/useComponentNode.js'
import { widgetOf } from '../../src/reactivity/context.js'
import { partName } from '../../src/render/renamed.js'

/** The dialog whose viewport a part is in. */
export const IN_VIEWPORT: InjectionKey<Dialog> = Symbol()

/** The dialog of the nearest root. A composable's is no parent of the roots below it, unless it has a root too. */
const ROOTED: InjectionKey<Dialog> = Symbol()

/** The dialog of the part that is being set up: its `handle`'s, or that of the root around it. */
export function dialogOf(handle?: object) {
  const part = partName()
  const [family] = part.match(/^(Drawer|.*Dialog)/)!
  return widgetOf(DIALOG, family, part, handle)
}

/** Tells a root's dialog where it is declared, and in which other dialog. */
export function placeDialog(dialog: Dialog) {
  const parent = inject(ROOTED, undefined)
  dialog.parent ??= parent === dialog ? undefined : parent
  dialog.getComponentNode = useComponentNode()
  provide(ROOTED, dialog)
}
