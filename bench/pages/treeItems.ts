export interface Item {
  id: string
  label: string
  children?: Item[]
}

const leaves = (branch: string, length: number): Item[] =>
  Array.from({ length }, (_, index) => ({
    id: `${branch}.${index + 1}`,
    label: `Item ${branch}.${index + 1}`,
  }))

/** `rows` rows in all: branches that each have `size` rows, the branch's own among them. */
export const branches = (rows: number, size: number): Item[] =>
  Array.from({ length: Math.ceil(rows / size) }, (_, index) => ({
    id: `${index + 1}`,
    label: `Item ${index + 1}`,
    children: leaves(`${index + 1}`, size - 1),
  }))

/** One branch with `count` leaves. */
export const oneBranch = (count: number) => branches(count + 1, count + 1)
