import {
  computed,
  effectScope,
  onActivated,
  onDeactivated,
  onMounted,
  onScopeDispose,
  watch,
  watchSyncEffect,
  type EffectScope,
} from 'vue'
import { pixels, writeStyle } from '../../src/dom/write.js'
import { useNonModalRegion } from '../../src/layers/nonModalRegions.js'
import { arrowProps } from '../../src/popup/anchored/arrowProps.js'
import type { ButtonOptions } from '../../src/press/buttonProps.js'
import { refOf, resolver } from '../../src/props/resolver.js'
import { useRefCarrier } from '../../src/vue/vaporRefs.js'
import { asHandle } from '../../src/reactivity/context.js'
import { during } from '../../src/reactivity/effects.js'
import { isInComponent } from '../../src/vue/instance.js'
import { readParameters } from '../../src/reactivity/readParameters.js'
import type { Props } from '../../src/types.js'
import { managerApi, TOAST_SOURCE } from '../useToastManager/useToastManager.js'
import type { ToastObject } from '../useToastManager/useToastManager.types.js'
import { toastPositionerProps, useToastAnchor } from './anchoredToast.js'
import { Toaster } from './Toaster.js'
import { useAway, useHovering } from './pauseConditions.js'
import { ToastItem } from './ToastItem.js'
import {
  toastActionProps,
  toastCloseProps,
  toastContentProps,
  toastRootProps,
  toastTextProps,
  toastViewportProps,
} from './toastProps.js'
import type {
  ToastProviderOptions,
  ToastRootOptions,
  UseToastParameters,
  UseToastReturnValue,
} from './useToast.types.js'
import { useToasterFocus } from './useToasterFocus.js'
import { useAboveLayers, useToasterHost } from './useToasterHost.js'
import { useToastItem } from './useToastItem.js'

/**
 * A provider of toasts, for your own elements. `useToastManager()` and the toast parts find it from descendant
 * components.
 */
export function useToast<Data = unknown>(
  parameters: UseToastParameters<Data> = {},
): UseToastReturnValue<Data> {
  const toaster = new Toaster(
    readParameters<ToastProviderOptions>(parameters),
    parameters.toastManager,
    'useToast()',
  )
  useToasterBehaviours(toaster, (item) => useToastAnchor(toaster, item))

  const carryRef = useRefCarrier()
  const forToast = (name: string, getProps: (item: ToastItem, external: Props) => Props) =>
    ((toast: ToastObject, external: Props = {}) =>
      carryRef(getProps(toaster.itemOf(toast, `${name}()`), external))) as never
  const forButton = (name: string, getProps: typeof toastCloseProps) =>
    forToast(name, (item, { disabled, nativeButton, ...external }) =>
      getProps(item, { disabled, nativeButton } as ButtonOptions, external),
    )
  const getViewportProps = resolver(
    (external) => toastViewportProps(toaster, external),
    parameters.viewportRef,
  )

  const result: UseToastReturnValue<Data> = {
    ...managerApi<Data>(toaster),
    expanded: computed(() => toaster.isExpanded),
    container: computed(() => toaster.container ?? 'body'),
    getViewportProps,
    getRootProps: forToast('getRootProps', (item, { swipeDirection, ...external }) =>
      toastRootProps(item, { swipeDirection } as ToastRootOptions, external),
    ),
    getContentProps: forToast('getContentProps', toastContentProps),
    getTitleProps: forToast('getTitleProps', (item, external) => toastTextProps(item, 'title', external)),
    getDescriptionProps: forToast('getDescriptionProps', (item, external) =>
      toastTextProps(item, 'description', external),
    ),
    getActionProps: forButton('getActionProps', toastActionProps),
    getCloseProps: forButton('getCloseProps', toastCloseProps),
    getPositionerProps: forToast('getPositionerProps', toastPositionerProps),
    getArrowProps: forToast('getArrowProps', arrowProps),
    viewportRef: refOf(getViewportProps),
  }
  return asHandle(result, TOAST_SOURCE, toaster)
}

/** Starts a provider's behaviours. While there are no toasts, it has no event listeners. */
export function useToasterBehaviours(toaster: Toaster, alsoForEach?: (item: ToastItem) => void) {
  const { view } = toaster

  if (isInComponent()) {
    onMounted(() => (view.isMounted = true))
    onActivated(() => (view.isMounted = true))
    onDeactivated(() => (view.isMounted = false))
  } else {
    // Outside a component, for example in a Pinia store, this code also runs on a server.
    view.isMounted = typeof window !== 'undefined'
  }

  useToasterHost(toaster)
  useItems(toaster, alsoForEach)
  during(() => view.viewport, useNonModalRegion)
  during(
    () => toaster.toasts.value.length > 0 && view.viewport,
    (viewport) => {
      useAboveLayers(toaster, viewport)
      useHovering(toaster, viewport)
      useAway(toaster, viewport)
      useToasterFocus(toaster, viewport)
      watchSyncEffect(() =>
        writeStyle(viewport, { '--toast-frontmost-height': pixels(toaster.open.value[0]?.height) }),
      )
    },
  )
}

/** Creates an item and an effect scope for each toast, before that toast is rendered. */
function useItems(toaster: Toaster, alsoForEach?: (item: ToastItem) => void) {
  const scopes = new Map<ToastObject, EffectScope>()

  function start(toast: ToastObject) {
    const item = new ToastItem(toaster, toast)
    const scope = effectScope(true)
    toaster.items.set(toast, item)
    scopes.set(toast, scope)
    scope.run(() => {
      useToastItem(item)
      alsoForEach?.(item)
    })
  }

  function keepOnly(toasts: ToastObject[]) {
    for (const [toast, scope] of scopes) {
      if (toasts.includes(toast)) continue
      scopes.delete(toast)
      scope.stop()
    }
    for (const toast of toasts) if (!scopes.has(toast)) start(toast)
  }

  watch(toaster.toasts, keepOnly, { immediate: true })
  onScopeDispose(() => keepOnly([]), true)
}
