interface SendOptions {
  signal: AbortSignal
  /** Called with the percentage that has been sent. */
  onProgress(percent: number): void
}

const tried = new WeakSet<File>()
let count = 0

/**
 * Stands for a request to a server. Every second file fails the first time.
 * For a real one, use `XMLHttpRequest`, whose `upload` reports its progress.
 */
export async function send(file: File, { signal, onProgress }: SendOptions) {
  const fails = !tried.has(file) && count++ % 2 === 1
  tried.add(file)
  for (let percent = 5; percent <= 100; percent += 5) {
    await new Promise((resolve) => setTimeout(resolve, 120))
    signal.throwIfAborted()
    if (fails && percent > 50) throw new Error('The connection was lost.')
    onProgress(percent)
  }
}
