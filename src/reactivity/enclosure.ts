import { inject, provide, type InjectionKey } from 'vue'
import { isInComponent } from '../vue/instance.js'

const ENCLOSURE: InjectionKey<{ kind: unknown; widget: unknown }> = Symbol()

/** Makes a widget the nearest enclosing one for its descendants. It hides all outer widgets, of any kind. */
export function enclose<Widget>(kind: InjectionKey<Widget>, widget: Widget) {
  if (isInComponent()) provide(ENCLOSURE, { kind, widget })
}

/** The nearest enclosing widget, if it is of this kind. So a menu in a preview card in a menu is not a submenu. */
export function enclosedBy<Widget>(kind: InjectionKey<Widget>) {
  const enclosure = inject(ENCLOSURE, undefined)
  return enclosure?.kind === kind ? (enclosure.widget as Widget) : undefined
}
