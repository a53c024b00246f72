import { countries } from '../countries'

/** A fake request. It takes a while, and fails for a query with a digit. */
export async function findCountries(query: string) {
  await new Promise((resolve) => setTimeout(resolve, 300 + Math.random() * 400))
  if (/\d/.test(query)) throw new Error('Bad request')
  return countries.filter((name) =>
    name.toLowerCase().includes(query.toLowerCase()),
  )
}
