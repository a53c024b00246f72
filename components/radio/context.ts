import type { InjectionKey } from 'vue'
import type { Checkable } from '../../src/form/Checkable.js'

export const RADIO: InjectionKey<Checkable> = Symbol()
