import { inject, type InjectionKey, type Ref } from 'vue'
import type { Picker } from '../../src/picker/Picker.js'
import { injectOwner } from '../../src/reactivity/context.js'
import { partName } from '../../src/render/renamed.js'

export const PICKER: InjectionKey<Picker> = Symbol()
/** Whether the item around a part is selected. */
export const OPTION: InjectionKey<Readonly<Ref<boolean>>> = Symbol()
export const OPTION_GROUP: InjectionKey<true> = Symbol()

/** Injects the owner of a part that several families share. If there is none, the error names the part's own family. */
export function ownerOf<Owner>(key: InjectionKey<Owner>, part = 'Root') {
  const name = partName()
  // Every item calls this, so the error message is built only when it is needed.
  return inject(key, null) ?? injectOwner(key, name, name.match(/^[A-Z][a-z]+/)![0] + part)
}
