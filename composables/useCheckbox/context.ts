import type { InjectionKey } from 'vue'
import type { CheckGroup } from '../../src/form/Checkable.js'

export const CHECKBOX_GROUP: InjectionKey<CheckGroup> = Symbol()
