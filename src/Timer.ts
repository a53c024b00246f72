/** A timeout with at most one pending callback. Starting it again replaces that callback. */
export class Timer {
  private id?: ReturnType<typeof setTimeout>

  get pending() {
    return this.id !== undefined
  }

  start(delay: number, callback: () => void) {
    this.clear()
    this.id = setTimeout(() => {
      this.id = undefined
      callback()
    }, delay)
  }

  clear() {
    clearTimeout(this.id)
    this.id = undefined
  }
}
