import { computed, onScopeDispose, toValue, watch, watchEffect } from 'vue'
import { windowOf } from '../../src/dom/elements.js'
import { isTab, targetOf } from '../../src/dom/events.js'
import { listen } from '../../src/dom/listen.js'
import { toElement } from '../../src/dom/toElement.js'
import { unshadowed } from '../../src/dom/unshadowed.js'
import { mergeInto } from '../../src/props/mergeProps.js'
import { resolver } from '../../src/props/resolver.js'
import { findNearest, givenOwner } from '../../src/reactivity/context.js'
import { during } from '../../src/reactivity/effects.js'
import type { Props, RefTarget } from '../../src/types.js'
import { warn } from '../../src/warn.js'
import { dialogApi, dialogFrom, useDialogBehaviours } from '../useDialog/useDialog.js'
import { DRAWER_GROUP } from '../useDrawerProvider/DrawerGroup.js'
import { Drawer } from './Drawer.js'
import { useDrawerLayout, useDrawerVariables } from './drawerLayout.js'
import { resetSwipe, useDrawerSwipes } from './drawerSwipes.js'
import { lengthOf } from './snapPoints.js'
import { SwipeArea } from './SwipeArea.js'
import type { SwipeAreaOptions, UseDrawerParameters, UseDrawerReturnValue } from './useDrawer.types.js'
import { useVirtualKeyboard } from './useVirtualKeyboard.js'

/** A dialog that is swiped in and out, for your own elements. The result is also a `handle` for the drawer's parts. */
export function useDrawer<Payload = unknown, Answer = unknown>(
  parameters: UseDrawerParameters = {},
): UseDrawerReturnValue<Payload, Answer> {
  const drawer = dialogFrom(Drawer, parameters, 'useDrawer')
  drawer.group =
    givenOwner(parameters.provider, DRAWER_GROUP, 'useDrawer', 'provider', 'useDrawerProvider') ??
    findNearest(DRAWER_GROUP)
  useDrawerBehaviours(drawer, () =>
    during(
      () => toValue(parameters.virtualKeyboard),
      () => useVirtualKeyboard(drawer),
    ),
  )

  return Object.assign(dialogApi<Payload, Answer>(drawer, parameters), {
    snapPoint: computed(() => drawer.snapPoint),
    swiping: computed(() => !!drawer.swipe.isSwiping),
    getContentProps: resolver((external) => contentProps(drawer, external)),
    getSwipeAreaProps: resolver<object>(({ swipeDirection, disabled, ...external }) =>
      new SwipeArea(drawer, { swipeDirection, disabled: toValue(disabled) } as SwipeAreaOptions).props(
        external,
      ),
    ),
  })
}

/** Starts a dialog's behaviours, and those that a drawer adds. */
export function useDrawerBehaviours(drawer: Drawer, alsoWhileShowing?: () => void) {
  const { popup } = drawer

  useDialogBehaviours(drawer, () => {
    useDrawerVariables(drawer)
    during(
      () => popup.view.popup,
      (content) => useDrawerLayout(drawer, content),
    )
    useSnapReset(drawer)

    popup.whileOpen((content) => {
      drawer.group?.trackOpen(drawer)
      useDrawerSwipes(drawer, content)
      useRevealOnTab(drawer, content)
      if (process.env.NODE_ENV !== 'production') watchEffect(() => warnOfSnapPoints(drawer))
    })

    alsoWhileShowing?.()
    onScopeDispose(() => resetSwipe(drawer))
  })
}

/** Resets the snap point on closing, so that the drawer next opens at its default snap point. */
function useSnapReset(drawer: Drawer) {
  const { popup, snapState } = drawer
  watch(
    () => popup.open,
    (open) => {
      const { reason, event } = popup.closing ?? {}
      const { defaultSnapPoint } = drawer
      const hasMoved = snapState.value !== undefined && snapState.value !== defaultSnapPoint
      if (!open && hasMoved) snapState.request(defaultSnapPoint, { reason: reason!, event })
    },
    { flush: 'sync' },
  )
}

/**
 * Opens the drawer fully when Tab moves focus to an element that is off the screen, because a keyboard user cannot
 * swipe.
 */
function useRevealOnTab(drawer: Drawer, content: HTMLElement) {
  listen(content, 'keyup', (event) => {
    const [widest] = drawer.stops
    if (!isTab(event) || !widest || widest.offset === drawer.offset) return
    const { top, bottom } = unshadowed(targetOf(event)).getBoundingClientRect()
    if (top < 0 || bottom > windowOf(content).innerHeight)
      drawer.snapState.request(widest.point, { reason: 'none', event })
  })
}

function warnOfSnapPoints({ snapPoints }: Drawer) {
  for (const point of snapPoints) {
    if (lengthOf(point, { drawer: 1, viewport: 1, rem: 1 }) >= 0) continue
    warn(
      `A drawer's \`snapPoints\` cannot have "${point}". Use a fraction up to 1, pixels, or a string in px or rem.`,
    )
  }
}

export function contentProps({ contents }: Drawer, external: Props) {
  return mergeInto({ ref: (target: RefTarget) => target && contents.add(toElement(target)!) }, external)
}
