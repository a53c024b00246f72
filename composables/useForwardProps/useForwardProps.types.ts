/** The forwarded props. Unlike in the type of `defineProps`, a boolean may be `undefined`. */
export type Forwarded<Own> = {
  [Name in keyof Own]: Own[Name] | (Own[Name] extends boolean ? undefined : never)
}

/** What `defineEmits` returns, whatever its events. */
export type WrapperEmit = (event: never, ...args: never[]) => void
