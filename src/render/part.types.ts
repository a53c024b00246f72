import type { Component, ComponentPublicInstance, HTMLAttributes, NativeElements, PublicProps } from 'vue'
import type { ElementSlotProps } from '../types.js'

/** Early versions of Vue 3.5 type `class` as `any`. In a union with that, a function's argument would lose its type. */
type Classes = unknown extends HTMLAttributes['class']
  ? string | boolean | object | null | undefined
  : HTMLAttributes['class']

/** The props of every part that renders an element, beside `as`. */
export interface PartProps<State> {
  /** Merges the part's props onto the one element or component in its default slot. */
  asChild?: boolean
  /** Classes, or a function from the part's state to classes. */
  className?: Classes | ((state: State) => Classes)
}

export interface PartSlots<State> {
  /** The content. */
  default?: (state: State) => unknown
  /** Replaces the element: bind `props` to your own. */
  render?: (scope: { props: ElementSlotProps; state: State }) => unknown
}

/** The name of a tag, or a component. */
export type AnyTag = keyof NativeElements | (string & {}) | Component

/** The attributes that the element or component in `as` accepts. */
export type AttributesOf<As> = As extends keyof NativeElements
  ? NativeElements[As]
  : As extends new (...args: never) => { $props: infer Own }
    ? Own & Omit<HTMLAttributes, keyof Own>
    : HTMLAttributes & Record<string, unknown>

type ElementProps<Own, State, As> = Own &
  PartProps<State> & { as?: As } & Omit<
    AttributesOf<NoInfer<As>>,
    keyof Own | keyof PublicProps | 'className'
  >

type Instance<Props, Slots> = Omit<ComponentPublicInstance, '$props' | '$slots' | '$el'> & {
  $props: Props & PublicProps
  $slots: Slots
  $el: HTMLElement
}

/** The type of a part, as templates and `h()` see it. */
export type Part<Own, State, DefaultTag extends AnyTag = 'div', Exposed = unknown> = new <
  As extends AnyTag = DefaultTag,
>(
  props: GenericProps<Own, State, As>,
) => GenericInstance<Own, State, As> & Exposed

/** A part's props and instance, for parts that have a type parameter of their own. */
export type GenericProps<Own, State, As> = ElementProps<Own, State, As> & PublicProps
export type GenericInstance<Own, State, As> = Instance<ElementProps<Own, State, As>, PartSlots<State>>

// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- the SFC compiler cannot read `Record<never, never>` in `defineProps`
export type NoProps = {}
