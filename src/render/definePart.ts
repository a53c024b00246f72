import { getCurrentInstance, toRaw, type Prop, type SetupContext, type VNode } from 'vue'
import type { Emit } from '../reactivity/emit.js'
import { nullAsAbsent } from '../reactivity/nullAsAbsent.js'
import type { AnyTag, Part, PartProps } from './part.types.js'
import { renderPart, type PartShape, type PartView } from './renderPart.js'

/** A boolean prop that is `undefined` when absent, so that the composable's default applies. */
export const BOOLEAN = { type: Boolean, default: undefined }

/** One runtime declaration for each prop in the type. Listeners are declared as `emits`. */
export type PropDeclarations<Own> = Record<Exclude<keyof Own, `on${string}`>, Prop<unknown> | null>

export type PartContext = Omit<SetupContext, 'emit'> & { emit: Emit }

export interface PartDefinition<Own, State, Tag> extends PartShape<Tag> {
  props: PropDeclarations<Own>
  emits?: string[]
  setup(
    props: Own & PartProps<State>,
    context: PartContext,
  ): PartView<State> & {
    /** Decides whether and where the element is rendered. */
    place?(render: () => VNode): VNode | null
  }
}

export function definePart<Own extends object, State extends object, Tag extends AnyTag = 'div'>(
  definition: PartDefinition<Own, State, Tag>,
) {
  const { name, props, emits, setup } = definition
  return {
    name,
    inheritAttrs: false,
    props: { as: null, asChild: Boolean, className: null, ...props },
    emits,
    setup(props: Own, context: SetupContext) {
      const view = setup(nullAsAbsent(props, definition.props), context)
      // Props and attrs are read without their proxies, which would cost time and memory in every instance. New props
      // and attrs render the component again anyway. `instance.attrs` is not a proxy.
      const instance = getCurrentInstance()!
      const render = () => renderPart(definition, toRaw(props), instance, view)
      return view.place ? () => view.place!(render) : render
    },
  } as unknown as Part<Own, State, Tag>
}
