import type { Props } from '../types.js'
import { warn } from '../warn.js'

const warned = new WeakSet<object>()

/** Warns once for each widget about `@select` on an item. Reka UI has that event, and here it would never fire. */
export function warnOfSelectListener(widget: object, external: Props, item: string, advice: string) {
  if (!(external.onSelect ?? external.onSelectOnce) || warned.has(widget)) return
  warned.add(widget)
  warn(`${item} has no \`select\` event. Listen for \`@click\`, which also runs for the keyboard. ${advice}`)
}
