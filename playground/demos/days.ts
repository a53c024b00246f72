/** An ISO day, some days after another. */
export const addDays = (day: string, days: number) =>
  new Date(Date.parse(day) + days * 86_400_000).toISOString().slice(0, 10)

/** An ISO day, counted from today in the user's own time zone. */
export function fromToday(days: number) {
  const now = new Date()
  const today = Date.UTC(now.getFullYear(), now.getMonth(), now.getDate())
  return addDays(new Date(today).toISOString(), days)
}
