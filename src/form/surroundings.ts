import type { InjectionKey } from 'vue'
import { findAbove, givenOwner } from '../reactivity/context.js'
import { Mounting } from '../reactivity/Mounting.js'
import type { FieldLink, FieldParameter } from './control.types.js'

/** Links a control to a field. A member of a group gets a reduced link, without the field's name or value. */
export type FieldLinker = (isMember: boolean) => FieldLink | undefined

export const FIELD: InjectionKey<FieldLinker> = Symbol()
export const FIELDSET: InjectionKey<{ readonly disabled: boolean }> = Symbol()

/** What a control gets from the component that sets it up and from that component's ancestors. */
export interface Surroundings {
  mounting: Mounting
  field?: FieldLink
  fieldset?: { readonly disabled: boolean }
}

export const useSurroundings = (isMember = false, link = findAbove(FIELD)): Surroundings => ({
  mounting: new Mounting(),
  field: link?.(isMember),
  fieldset: findAbove(FIELDSET),
})

/** `useSurroundings` for a composable, which may be given its field as a parameter. */
export const surroundingsOf = ({ field }: FieldParameter, user: string, isMember = false) =>
  useSurroundings(isMember, givenOwner(field, FIELD, user, 'field', 'useField'))
