import { useBadge } from '../../composables/useBadge/useBadge.js'
import type { BadgeOptions } from '../../composables/useBadge/useBadge.types.js'
import { BOOLEAN, definePart } from '../../src/render/definePart.js'
import { resolveSlots, slottedDeclarations, type SlottedProps } from '../../src/render/slots.js'
import { badgeUnstyledClasses as classes } from './badgeUnstyledClasses.js'

export interface BadgeUnstyledOwnerState {
  /** The content as given. */
  badgeContent: BadgeOptions['badgeContent']
  /** The content to show, capped at `max`. */
  displayValue: BadgeOptions['badgeContent']
  /** The highest count to show. */
  max: number
  /** Whether a count of 0 shows. */
  showZero: boolean
  /** Whether your styles should hide the badge. */
  invisible: boolean
}

export interface BadgeUnstyledProps
  extends BadgeOptions, SlottedProps<'Root' | 'Badge', BadgeUnstyledOwnerState> {}

/**
 * Renders a root element that contains your content, followed by a badge.
 * @attributes data-invisible
 */
export const BadgeUnstyled = definePart<BadgeUnstyledProps, BadgeUnstyledOwnerState, 'span'>({
  name: 'BadgeUnstyled',
  tag: 'span',
  props: { ...slottedDeclarations, badgeContent: null, max: Number, showZero: BOOLEAN, invisible: BOOLEAN },
  setup(props, context) {
    const { badgeContent, displayValue, max, invisible, getRootProps, getBadgeProps } = useBadge(props)
    const state = () => ({
      badgeContent: badgeContent.value,
      displayValue: displayValue.value,
      max: max.value,
      showZero: !!props.showZero,
      invisible: invisible.value,
    })
    const slots = resolveSlots(props, context, state)

    return {
      get state() {
        return state()
      },
      tag: slots.rootTag,
      props: (external) => ({ ...getRootProps(slots.propsOf('Root', { class: classes.root }, external)) }),
      slots: slots.withInner(() => {
        const own = slots.propsOf('Badge', { class: [classes.badge, invisible.value && classes.invisible] })
        return [slots.render('Badge', 'span', getBadgeProps(own), () => `${displayValue.value ?? ''}`)]
      }),
    }
  },
})
