import { getCurrentInstance } from 'vue'

/** A part that families share, under another family's name, which its messages then use. */
export const renamed = <Shared>(part: Shared, name: string): Shared => ({ ...part, name })

/** The name under which the part that is being set up was exported. */
export const partName = () => getCurrentInstance()!.type.name!
