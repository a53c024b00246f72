import { getCurrentInstance } from 'vue'

/** Copies a shared part under another family's name, so that errors and warnings use that name. */
export const renamed = <Shared>(part: Shared, name: string): Shared => ({ ...part, name })

/** The name under which the part that is being set up was exported. */
export const partName = () => getCurrentInstance()!.type.name!
