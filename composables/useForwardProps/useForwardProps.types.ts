/** The type of `defineProps` says that a boolean is always there, which is no longer so. */
export type Forwarded<Own> = {
  [Name in keyof Own]: Own[Name] | (Own[Name] extends boolean ? undefined : never)
}

/** What `defineEmits` returns, whatever its events. */
export type WrapperEmit = (event: never, ...args: never[]) => void
