import { inject, provide, type InjectionKey } from 'vue'
import { isInComponent } from '../vue/instance.js'

const ENCLOSURE: InjectionKey<{ kind: unknown; widget: unknown }> = Symbol()

/** Makes a widget the one that directly encloses what is below. It hides those further out, of whatever kind. */
export function enclose<Widget>(kind: InjectionKey<Widget>, widget: Widget) {
  if (isInComponent()) provide(ENCLOSURE, { kind, widget })
}

/** The widget directly around this component, if it is of this kind. A menu in a card in a menu is no submenu. */
export function enclosedBy<Widget>(kind: InjectionKey<Widget>) {
  const enclosure = inject(ENCLOSURE, undefined)
  return enclosure?.kind === kind ? (enclosure.widget as Widget) : undefined
}
