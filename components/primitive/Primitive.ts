import type { Component } from 'vue'
import { definePart } from '../../src/render/definePart.js'
import type { NoProps } from '../../src/render/part.types.js'
import { warn } from '../../src/warn.js'

export interface PrimitiveProps {
  /**
   * The tag or component to render.
   * @default 'div'
   */
  as?: string | Component
  /**
   * Merges the attributes onto the one element or component in the default slot.
   * @default false
   */
  asChild?: boolean
}

const VOID_TAGS = ['area', 'br', 'col', 'embed', 'hr', 'img', 'input', 'source', 'track', 'wbr']

/** A part with no behaviour, which gives `as`, `as-child` and `#render` to a component of your own. */
export const Primitive = definePart<NoProps, NoProps>({
  name: 'Primitive',
  tag: 'div',
  props: {},
  setup(props: PrimitiveProps, { slots }) {
    if (process.env.NODE_ENV !== 'production' && props.as === 'template')
      warn('<Primitive as="template"> would hide its content. Write `as-child` instead.')
    return {
      state: {},
      props: (external) => ({ ...external }),
      // A wrapper always passes a slot. A server renders no content in these tags, so hydration would fail.
      get slots() {
        return !props.asChild && VOID_TAGS.includes(props.as as string) ? { render: slots.render } : slots
      },
    }
  },
})
