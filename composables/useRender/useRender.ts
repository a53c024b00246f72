import { useSlots, getCurrentInstance, isVNode, toValue, unref, type VNode } from 'vue'
import { mergeInto } from '../../src/props/mergeProps.js'
import { useForkRef } from '../../src/props/useForkRef.js'
import { isInVapor } from '../../src/vue/instance.js'
import type { AnyTag } from '../../src/render/part.types.js'
import { mergeOnto, renderTag, type Tag } from '../../src/render/renderElement.js'
import { appendTo } from '../../src/vue/vnodes.js'
import type { Props } from '../../src/types.js'
import { warn } from '../../src/warn.js'
import type {
  StateAttributesMapping,
  UseRenderComponentProps,
  UseRenderElementProps,
  UseRenderParameters,
  UseRenderRenderProp,
  UseRenderReturnValue,
  UseRenderState,
} from './useRender.types.js'

const TAG_DEFAULTS: Record<string, Props> = { button: { type: 'button' }, img: { alt: '' } }

function stateAttributes(state: Props, mapping: StateAttributesMapping<Props> = {}) {
  const attributes: Props = {}
  for (const key in state) {
    const value = unref(state[key])
    if (mapping[key]) Object.assign(attributes, mapping[key](value))
    else if (value) attributes[`data-${key.toLowerCase()}`] = value === true ? '' : String(value)
  }
  return attributes
}

const hasAnyOf = ({ props: given }: VNode, props: Props) =>
  Object.keys(props).some((key) => given?.[key] === props[key])

/** A functional component takes props, and a getter takes nothing. */
const resolveTag = (as: unknown) =>
  (typeof as === 'function' && as.length ? as : toValue(as)) as Tag | undefined

/** Gives a component of your own a `render` prop and `data-*` state. Return the result from `setup`. */
export function useRender<State extends object = UseRenderState>(
  parameters: UseRenderParameters<State> = {},
): UseRenderReturnValue {
  const slots = getCurrentInstance()?.slots
  if (process.env.NODE_ENV !== 'production' && isInVapor() && useSlots().default) {
    warn("useRender() cannot render a Vapor component's slot. Call it in a component without `vapor`.")
  }
  const ref = parameters.ref ? useForkRef(...[parameters.ref].flat()) : undefined

  return () => {
    if (toValue(parameters.enabled) === false) return null

    const state = (toValue(parameters.state) ?? {}) as State & Props
    const { children, ...given } = (toValue(parameters.props) ?? {}) as Props
    const mapping = toValue(parameters.stateAttributesMapping) as StateAttributesMapping<Props>
    const props = mergeInto(mergeInto(stateAttributes(state, mapping), given), { ref })
    const content =
      children === undefined ? slots?.default && (() => slots.default!(state)) : () => toValue(children)

    let render: unknown = unref(parameters.render)
    // A function with no parameters may be a getter. If it is a render function instead, its vnode already has our
    // props.
    if (typeof render === 'function' && !render.length) {
      render = render(props, state)
      if (isVNode(render) && hasAnyOf(render, props)) return render
    }
    if (typeof render === 'function') return render(props, state)
    if (isVNode(render))
      return mergeOnto(content && !render.children ? appendTo(render, content) : render, props)

    const tag = resolveTag(parameters.as) ?? toValue(parameters.defaultTagName) ?? 'div'
    return renderTag(tag, { ...(typeof tag === 'string' && TAG_DEFAULTS[tag]), ...props }, content)
  }
}

// eslint-disable-next-line @typescript-eslint/no-namespace -- Base UI's spelling of the same types
export declare namespace useRender {
  type State = UseRenderState
  type RenderProp<State = Props> = UseRenderRenderProp<State>
  type ElementProps<Tag extends AnyTag> = UseRenderElementProps<Tag>
  type ComponentProps<
    Tag extends AnyTag,
    State = UseRenderState,
    RenderProps = Props,
  > = UseRenderComponentProps<Tag, State, RenderProps>
  type Parameters<State = UseRenderState> = UseRenderParameters<State>
  type ReturnValue = UseRenderReturnValue
}
