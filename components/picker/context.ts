import { inject, type InjectionKey, type Ref } from 'vue'
import type { Picker } from '../../src/picker/Picker.js'
import { injectOwner } from '../../src/reactivity/context.js'
import { partName } from '../../src/render/renamed.js'

export const PICKER: InjectionKey<Picker> = Symbol()
/** Whether the item around a part is chosen. */
export const OPTION: InjectionKey<Readonly<Ref<boolean>>> = Symbol()
export const OPTION_GROUP: InjectionKey<true> = Symbol()

/** The owner of a part that families share, which a message names as the part's own family does. */
export function ownerOf<Owner>(key: InjectionKey<Owner>, part = 'Root') {
  const name = partName()
  // Every item asks, so the message is made only when it is needed.
  return inject(key, null) ?? injectOwner(key, name, name.match(/^[A-Z][a-z]+/)![0] + part)
}
