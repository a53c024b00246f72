import { computed } from 'vue'
import { flag } from '../../src/props/flag.js'
import { mergeInto } from '../../src/props/mergeProps.js'
import { resolver, rootSlot } from '../../src/props/resolver.js'
import { readParameters } from '../../src/reactivity/readParameters.js'
import type { BadgeOptions, UseBadgeParameters, UseBadgeReturnValue } from './useBadge.types.js'

/** A count or short text on the corner of something else. */
export function useBadge(parameters: UseBadgeParameters = {}): UseBadgeReturnValue {
  const options = readParameters<BadgeOptions>(parameters)
  const badgeContent = computed(() => options.badgeContent)
  const max = computed(() => options.max ?? 99)
  const isZero = () => badgeContent.value === 0 || badgeContent.value === '0'
  const invisible = computed(() => !!options.invisible || (isZero() && !options.showZero))
  const state = () => ({ 'data-invisible': flag(invisible.value) })

  return {
    badgeContent,
    displayValue: computed(() =>
      Number(badgeContent.value) > max.value ? `${max.value}+` : badgeContent.value,
    ),
    max,
    invisible,
    ...rootSlot(parameters, (external) => mergeInto(state(), external)),
    // The app's CSS may hide the badge only by scale or opacity, and a screen reader would then still read it.
    getBadgeProps: resolver<object>((external) =>
      mergeInto({ ...state(), 'aria-hidden': invisible.value || undefined }, external),
    ),
  }
}
