/** What every page takes. */
export interface PageProps {
  kind: 'menu' | 'card'
  rows: number
  /** How many items each menu has. */
  items?: number
}
