import { getCurrentInstance, renderSlot, type PublicProps, type SetupContext } from 'vue'
import { nullAsAbsent } from '../reactivity/nullAsAbsent.js'
import type { Props } from '../types.js'
import { warn } from '../warn.js'
import type { PropDeclarations } from './definePart.js'
import type { NoProps } from './part.types.js'

interface ProviderDefinition<Own, State> {
  name: string
  props: PropDeclarations<Own>
  /** Returns the props of the default slot. */
  setup(props: Own): State
  /** The text to show when the user gives no slot content. */
  fallback?(state: State, props: Own): string
}

export type Provider<Own, State = NoProps> = new (props: Own & PublicProps) => {
  $props: Own & PublicProps
  $slots: { default?: (state: State) => unknown }
}

/**
 * Warns about attributes on a part that renders no element. `data-v-*` is ignored, because tools such as inspectors
 * add it to every component.
 */
export function warnOfAttributes(name: string) {
  const lost = Object.keys(getCurrentInstance()!.attrs).filter((key) => !key.startsWith('data-v-'))
  if (lost.length)
    warn(`<${name}> renders no element for ${lost.join(', ')}. Give that to one of the parts inside it.`)
}

/** Defines a part that provides state to the parts inside it, and renders no element. */
export function defineProvider<Own extends object, State extends object = NoProps>({
  name,
  props,
  setup,
  fallback,
}: ProviderDefinition<Own, State>) {
  return {
    name,
    inheritAttrs: false,
    props,
    setup(given: Own, { slots }: SetupContext) {
      const props = nullAsAbsent(given)
      const state = setup(props)
      const content = fallback && (() => [fallback(state, props)])
      if (process.env.NODE_ENV !== 'production') warnOfAttributes(name)
      return () => renderSlot(slots, 'default', state as Props, content)
    },
  } as unknown as Provider<Own, State>
}
