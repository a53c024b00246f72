import type { MaybeRefOrGetter, NativeElements, VNode } from 'vue'
import type { AnyTag, AttributesOf } from '../../src/render/part.types.js'
import type { ElementRef, Props } from '../../src/types.js'

export type UseRenderState = Record<never, never>

export type UseRenderRenderProp<State = Props, RenderProps = Props> =
  VNode | ((props: RenderProps, state: State) => VNode)

export type StateAttributesMapping<State> = {
  [Key in keyof State]?: (value: State[Key]) => Record<string, string> | null
}

/** The attributes of an element. */
export type UseRenderElementProps<Tag extends AnyTag> = AttributesOf<Tag>

/** The public props of a component made with `useRender`. */
export type UseRenderComponentProps<
  Tag extends AnyTag,
  State = UseRenderState,
  RenderProps = Props,
> = AttributesOf<Tag> & {
  render?: UseRenderRenderProp<State, RenderProps>
}

export interface UseRenderParameters<State = UseRenderState> {
  /** A vnode to merge the props onto, or a function that makes one. */
  render?: MaybeRefOrGetter<UseRenderRenderProp<State> | undefined>
  /** The tag or component to render when there is no `render`. */
  as?: MaybeRefOrGetter<AnyTag | undefined>
  /** One ref or several, to receive the element. */
  ref?: ElementRef | ElementRef[]
  /** State for the `render` function. It also shows as `data-*` attributes. */
  state?: MaybeRefOrGetter<State>
  /** Your own attributes for some of the state. */
  stateAttributesMapping?: MaybeRefOrGetter<StateAttributesMapping<State> | undefined>
  /** Props for the element. A `children` prop is the content. Without it, the content is the component's default slot. */
  props?: MaybeRefOrGetter<object | undefined>
  /**
   * Whether to render anything.
   * @default true
   */
  enabled?: MaybeRefOrGetter<boolean | undefined>
  /**
   * The tag to render when there is no `render` and no `as`.
   * @default 'div'
   */
  defaultTagName?: MaybeRefOrGetter<keyof NativeElements | undefined>
}

export type UseRenderReturnValue = () => VNode | null
