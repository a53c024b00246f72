/** Callers guard on `process.env.NODE_ENV`, so that bundlers drop the message too. */
export function warn(message: string) {
  console.warn(`[Plinth] ${message}`)
}
