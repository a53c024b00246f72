/** Says why the tests are skipped. In CI, a missing program is an error. */
export function skipFor(missing) {
  const reason = `Not installed: ${missing}. CONTRIBUTING.md names the packages.`
  if (process.env.CI) throw new Error(reason)
  console.warn(`Skipping the screen reader tests. ${reason}`)
}
