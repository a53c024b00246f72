import type { Props } from '../types.js'

export const pick = (props: Props, isWanted: (key: string) => boolean) =>
  Object.fromEntries(Object.entries(props).filter(([key]) => isWanted(key)))
