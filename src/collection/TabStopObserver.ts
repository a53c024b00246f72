/** Detects that a group's tab stop may have been hidden or disabled without a render, as by a media query or a class. */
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
    // jsdom has no `ResizeObserver`.
    if (typeof ResizeObserver === 'undefined') return
    // Observing another element inside the callback would make the browser report a ResizeObserver loop error.
    this.resizes ??= new ResizeObserver(() => setTimeout(this.onChange))
    this.resizes.observe(stop)
    // The tab stop may become hidden while the whole group is hidden. Then only the root resizes when it shows again.
    if (root) this.resizes.observe(root)
  }
}
