import type { ComponentPublicInstance, HTMLAttributes, MaybeRefOrGetter, Ref } from 'vue'

export type Props = Record<string, unknown>

export type Direction = 'ltr' | 'rtl'

export type Orientation = 'horizontal' | 'vertical'

/** Lets each option be a value, a ref or a getter. */
export type Reactive<Options> = { [Key in keyof Options]: MaybeRefOrGetter<Options[Key] | undefined> }

/** What a function ref is called with. */
export type RefTarget = Element | ComponentPublicInstance | null

export type FunctionRef = (target: RefTarget) => void

/** A ref object or a function that receives an element. */
export type ElementRef = Ref<unknown> | { set(element: Element | null): void }['set'] | null | undefined

/** The second argument of every change event. */
export interface ChangeDetails<Reason extends string = string> {
  /** What caused the change. */
  reason: Reason
  /** The DOM event that caused the change. It is `undefined` for a change made by code. */
  event: Event | undefined
  /** Cancels the change, so that no `update:*` event is emitted. */
  cancel: () => void
}

/** Your own attributes and listeners, for a `get*Props` resolver to merge with its own. */
export type ExternalProps = HTMLAttributes & Props

/** What a `get*Props` resolver returns: its own props, overridden by yours. */
export type SlotProps<Own, External> = Omit<Own, keyof External> & External

/** A `get*Props` function: give it your own props, and bind its result to the element. */
export type Resolver<Own> = <External extends ExternalProps = Record<never, never>>(
  externalProps?: External,
) => SlotProps<Own, External>

/** A resolver that accepts some options among your props. The options are not passed on to the element. */
export type ResolverWith<Options, Own = ElementSlotProps> = <
  External extends ExternalProps = Record<never, never>,
>(
  externalProps?: External & Options,
) => SlotProps<Own, Omit<External, keyof Options>>

/** A resolver for one member of a group. Its first argument says which member. */
export type MemberResolver<Options> = <External extends ExternalProps = Record<never, never>>(
  member: Options,
  externalProps?: External,
) => SlotProps<ElementSlotProps, External>

/** Attributes and listeners for an element. */
export interface ElementSlotProps extends HTMLAttributes {
  /** Gives Plinth access to the element. */
  ref: FunctionRef
}

export interface RootRefParameter {
  /** A ref of your own that also receives the root element. */
  rootRef?: ElementRef
}

export interface RootReturnValue {
  /** Props for the root element. */
  getRootProps: Resolver<ElementSlotProps>
  /** The ref that `getRootProps` binds. */
  rootRef: FunctionRef
}

declare global {
  interface Event {
    /**
     * Set this in your listener to skip Plinth's own handling of the event. It works in listeners that Plinth has
     * merged with its own.
     */
    defaultMuiPrevented?: boolean
    /** Sets `defaultMuiPrevented`. The method exists only in listeners that Plinth has merged with its own. */
    preventBaseUIHandler(): void
  }
}
