/** Reports what may take a group's tab stop away with no render of ours: a media query, a class or an attribute. */
export class TabStopObserver {
  private stop?: HTMLElement
  private resizes?: ResizeObserver
  private mutations?: MutationObserver

  constructor(private readonly onChange: () => void) {}

  watch(stop: HTMLElement | undefined, root: HTMLElement | undefined) {
    if (stop === this.stop) return
    this.stop = stop
    this.resizes?.disconnect()
    this.mutations?.disconnect()
    if (!stop) return

    this.mutations ??= new MutationObserver(this.onChange)
    this.mutations.observe(stop, { attributeFilter: ['disabled', 'class', 'style'] })
    // jsdom has none.
    if (typeof ResizeObserver === 'undefined') return
    // Observing another stop within the observer's own frame would be an error.
    this.resizes ??= new ResizeObserver(() => setTimeout(this.onChange))
    this.resizes.observe(stop)
    // The stop may have been hidden while the whole group was.
    if (root) this.resizes.observe(root)
  }
}
