/** One pending callback: starting another replaces it. */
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
