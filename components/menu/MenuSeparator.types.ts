import type { SeparatorProps } from '../separator/Separator.js'

// An alias, since the SFC compiler of Vue 3.5.3 cannot follow a type that is exported under another name.
export type MenuSeparatorProps = SeparatorProps
