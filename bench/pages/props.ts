/** The props of every benchmark page. */
export interface PageProps {
  rows: number
  /** How many items, options or tabs each widget has. */
  items: number
}
