import {
  computed,
  effectScope,
  getCurrentInstance,
  onActivated,
  onDeactivated,
  onMounted,
  onScopeDispose,
  shallowRef,
  triggerRef,
  watch,
  watchPostEffect,
  type EffectScope,
  type Ref,
} from 'vue'
import { unshadowed } from '../dom/unshadowed.js'
import { peek } from '../reactivity/effects.js'
import { isInVapor, isDeactivated, isScopeOf } from '../vue/instance.js'
import { isAnimating, pollFrames } from './animations.js'

export type TransitionStatus = 'starting' | 'ending' | undefined

/** Whatever comes and goes: a popup, a panel, an indicator. */
export interface PresenceSubject {
  readonly open: boolean
  /** Whether to wait for animations. */
  readonly animated: boolean
  /** Those of its elements that are rendered. The entry starts once there is one. */
  readonly elements: HTMLElement[]
  /** Whether the exit lasts until `finishExit` is called. */
  readonly isExitHeld?: boolean
  /** Whether it is closing in the middle of a click, whose default action still needs its elements. */
  readonly isMidClick?: boolean
  /** Whether what it belongs to is in the page. That decides for one that a store holds, and not a component. */
  readonly isInPage?: boolean
  /** `open` has changed, and nothing has been rendered for that yet. */
  onToggle?(): void
  /** The entry or the exit has played out. */
  onComplete?(open: boolean): void
  /** `KeepAlive` is putting it away. A subject with this hook lies over the page, and so shows nothing until that is back. */
  onDeactivated?(): void
}

/** The time from opening until the exit ends. Only browsers have one. */
interface Showing {
  scope: EffectScope
  isStarting: Ref<boolean>
}

/** Keeps something mounted through its entry and exit. While that is closed, this costs one watcher. */
export class Presence {
  private readonly showing = shallowRef<Showing>()
  /** Whether it waits for `KeepAlive` to bring its page back. */
  private isWaiting = false

  constructor(private readonly subject: PresenceSubject) {}

  get isShowing() {
    return !!this.showing.value
  }

  get mounted() {
    return this.isShowing || (this.subject.open && !this.isWaiting)
  }

  get status(): TransitionStatus {
    const showing = this.showing.value
    if (!showing) return undefined
    if (!this.subject.open) return 'ending'
    return showing.isStarting.value ? 'starting' : undefined
  }

  /** Follows the subject until the current scope ends. `whileShowing` runs in a scope that lasts for one showing. */
  follow(whileShowing?: () => void) {
    const { subject } = this
    const instance = getCurrentInstance()
    const isComponentsOwn = isScopeOf(instance)
    const waitsForPage = isComponentsOwn && !!subject.onDeactivated
    let hasHooks = false
    // One that is there from the start has no entry. If nothing waits for that, it needs no showing until its exit.
    let isResting = !whileShowing && !subject.onComplete && subject.open

    const addHooks = () => {
      hasHooks = true
      onDeactivated(() => {
        if (isComponentsOwn || !subject.isInPage) this.deactivate()
        this.setWaiting(waitsForPage)
      }, instance ?? undefined)
      // If its owner refused to close it, it is still open on return.
      onActivated(() => update(false), instance ?? undefined)
    }
    const update = (animatesIn: boolean) => {
      subject.onToggle?.()
      this.setWaiting(waitsForPage && isDeactivated(instance))
      if (!subject.open && !isResting) return
      isResting = false
      if (!this.isShowing && !this.isWaiting) this.show(animatesIn, whileShowing)
      // Most never show, and so need no hooks.
      if (instance && !hasHooks) addHooks()
    }

    watch(() => subject.open, update)
    onScopeDispose(() => this.end(), true)
    if (isInVapor()) addHooks()
    if (!subject.open || isResting) return
    if (instance || hasHooks) onMounted(() => update(false))
    else if (typeof document !== 'undefined') update(false)
  }

  finishExit() {
    if (this.status !== 'ending') return
    this.end()
    this.subject.onComplete?.(false)
  }

  /** Starts a showing. Whoever calls this in place of `follow` also calls `end`. */
  show(animatesIn: boolean, whileShowing?: () => void) {
    const scope = effectScope(true)
    const isStarting = shallowRef(animatesIn && this.subject.animated)
    this.showing.value = { scope, isStarting }
    scope.run(() => {
      this.playTransitions(isStarting)
      whileShowing?.()
    })
  }

  private setWaiting(isWaiting: boolean) {
    if (isWaiting === this.isWaiting) return
    this.isWaiting = isWaiting
    // Whatever reads `mounted` depends on this ref already, which saves every closed popup another.
    triggerRef(this.showing)
  }

  private playTransitions(isStarting: Ref<boolean>) {
    const { subject } = this
    let shown: HTMLElement[] = []

    // An element that Vue has let go of but left in the page is leaving through a <Transition>.
    const isLeaving = (element: HTMLElement) => !subject.open && !subject.elements.includes(element)
    const isBusy = (element: HTMLElement) =>
      subject.animated && unshadowed(element).isConnected && (isAnimating(element) || isLeaving(element))

    const complete = (open: boolean) => {
      isStarting.value = false
      if (open) subject.onComplete?.(true)
      else if (!subject.isExitHeld) this.finishExit()
    }

    const play = (open: boolean) => {
      shown = [
        ...new Set([...shown.filter((element) => unshadowed(element).isConnected), ...subject.elements]),
      ]
      if (!unshadowed(shown[0])?.getAnimations || !(subject.animated || subject.isMidClick))
        return void complete(open)

      // Asking each frame also covers animations that start late, replace each other or get cancelled.
      return pollFrames(shown[0]!, () => {
        isStarting.value = false
        if (shown.some(isBusy)) return false
        complete(open)
        return true
      })
    }

    const hasElement = computed(() => subject.elements.length > 0)
    watchPostEffect((onCleanup) => {
      const { open } = subject
      if (open && !hasElement.value) return
      const stop = peek(() => play(open))
      if (stop) onCleanup(stop)
    })
  }

  deactivate() {
    this.subject.onDeactivated?.()
    this.end()
  }

  end() {
    const showing = this.showing.value
    this.showing.value = undefined
    showing?.scope.stop()
  }
}
