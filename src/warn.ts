/**
 * Prints a development warning. Callers check `process.env.NODE_ENV` first, so that bundlers drop the message text
 * too.
 */
export function warn(message: string) {
  console.warn(`[Plinth] ${message}`)
}
