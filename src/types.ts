import type { ComponentPublicInstance, HTMLAttributes, MaybeRefOrGetter, Ref } from 'vue'

export type Props = Record<string, unknown>

export type Direction = 'ltr' | 'rtl'

export type Orientation = 'horizontal' | 'vertical'

/** Lets each option be a value, a ref or a getter. */
export type Reactive<Options> = { [Key in keyof Options]: MaybeRefOrGetter<Options[Key] | undefined> }

/** What a function ref is called with. */
export type RefTarget = Element | ComponentPublicInstance | null

export type FunctionRef = (target: RefTarget) => void

/** A ref object or a function that is to receive an element. */
export type ElementRef = Ref<unknown> | { set(element: Element | null): void }['set'] | null | undefined

/** The second argument of every change event. */
export interface ChangeDetails<Reason extends string = string> {
  /** What asked for the change. */
  reason: Reason
  /** The DOM event behind it, unless it came from code. */
  event: Event | undefined
  /** Stops the change, and its `update:*` event. */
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

/** A resolver that takes some options among your props, and keeps them from the element. */
export type ResolverWith<Options, Own = ElementSlotProps> = <
  External extends ExternalProps = Record<never, never>,
>(
  externalProps?: External & Options,
) => SlotProps<Own, Omit<External, keyof Options>>

/** A resolver for one member of a group, which its options tell from the others. */
export type MemberResolver<Options> = <External extends ExternalProps = Record<never, never>>(
  member: Options,
  externalProps?: External,
) => SlotProps<ElementSlotProps, External>

/** Attributes and listeners for an element. */
export interface ElementSlotProps extends HTMLAttributes {
  /** Tells Plinth which element it is. */
  ref: FunctionRef
}

export interface RootRefParameter {
  /** Also receives the element. */
  rootRef?: ElementRef
}

export interface RootReturnValue {
  /** Props for the element. */
  getRootProps: Resolver<ElementSlotProps>
  /** The ref that `getRootProps` binds. */
  rootRef: FunctionRef
}

declare global {
  interface Event {
    /** Set it in a listener that Plinth merged to skip Plinth's own handling of the event. */
    defaultMuiPrevented?: boolean
    /** Sets `defaultMuiPrevented`. It exists on events given to listeners that Plinth merged. */
    preventBaseUIHandler(): void
  }
}
