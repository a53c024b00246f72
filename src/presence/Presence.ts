import {
  computed,
  effectScope,
  getCurrentInstance,
  nextTick,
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
import { isConnected } from '../dom/elements.js'
import { unshadowed } from '../dom/unshadowed.js'
import { peek } from '../reactivity/effects.js'
import { isInVapor, isDeactivated, isScopeOf } from '../vue/instance.js'
import { isAnimating, pollFrames } from './animations.js'

export type TransitionStatus = 'starting' | 'ending' | undefined

/** Something that enters and exits, such as a popup, a tab panel or an indicator. */
export interface PresenceSubject {
  readonly open: boolean
  /** Whether to wait for animations. */
  readonly animated: boolean
  /** The subject's rendered elements. The entry starts once there is at least one. */
  readonly elements: HTMLElement[]
  /** Whether the exit lasts until `finishExit` is called. */
  readonly isExitHeld?: boolean
  /** Whether the subject stays mounted for a moment after its exit has played. Its owner then calls `finishExit`. */
  readonly lingers?: boolean
  /** True if the subject is closing during a click, whose default action still needs the elements. */
  readonly isMidClick?: boolean
  /**
   * Whether the subject's trigger is in the document. If a store owns the subject, it is deactivated only if this is
   * false.
   */
  readonly isInPage?: boolean
  /** Called when `open` has changed, before that change is rendered. */
  onToggle?(): void
  /** Called when the entry or exit animation has ended. */
  onComplete?(open: boolean): void
  /**
   * Called when `KeepAlive` deactivates the component. A subject with this hook is an overlay, so it stays unmounted
   * until the component is activated again.
   */
  onDeactivated?(): void
}

/** A "showing" is the time from opening until the exit animation ends. There is none on a server. */
interface Showing {
  scope: EffectScope
  isStarting: Ref<boolean>
  /** True if the exit has played, and the subject only lingers. */
  hasExited: Ref<boolean>
}

/** Keeps a subject mounted through its entry and exit animations. While the subject is closed, this costs one watcher. */
export class Presence {
  private readonly showing = shallowRef<Showing>()
  /** True while the subject stays unmounted because `KeepAlive` has deactivated its component. */
  private isAwaitingActivation = false

  constructor(private readonly subject: PresenceSubject) {}

  get isShowing() {
    return !!this.showing.value
  }

  get hasExited() {
    return !!this.showing.value?.hasExited.value
  }

  get mounted() {
    // A subject that reopens while it lingers is unmounted for one render, so that its content starts afresh.
    if (this.hasExited && this.subject.open) return false
    return this.isShowing || (this.subject.open && !this.isAwaitingActivation)
  }

  get status(): TransitionStatus {
    const showing = this.showing.value
    if (!showing) return undefined
    if (!this.subject.open) return 'ending'
    return showing.isStarting.value ? 'starting' : undefined
  }

  /** Tracks the subject until the current scope ends. `whileShowing` runs in a scope that lasts for one showing. */
  follow(whileShowing?: () => void) {
    const { subject } = this
    const instance = getCurrentInstance()
    const isOwnedByComponent = isScopeOf(instance)
    const hidesWhileDeactivated = isOwnedByComponent && !!subject.onDeactivated
    let hasHooks = false
    // A subject that starts open has no entry animation. If no callback needs a showing, none is created until the
    // exit.
    let isOpenWithoutShowing = !whileShowing && !subject.onComplete && subject.open

    const addHooks = () => {
      hasHooks = true
      onDeactivated(() => {
        if (isOwnedByComponent || !subject.isInPage) this.deactivate()
        this.setAwaitingActivation(hidesWhileDeactivated)
      }, instance ?? undefined)
      // If the owner of `open` refused to close on deactivation, the subject is still open on activation.
      onActivated(() => update(false), instance ?? undefined)
    }
    const update = (animatesIn: boolean) => {
      subject.onToggle?.()
      if (subject.open && this.hasExited) void nextTick(() => this.enterAgain())
      this.setAwaitingActivation(hidesWhileDeactivated && isDeactivated(instance))
      if (!subject.open && !isOpenWithoutShowing) return
      isOpenWithoutShowing = false
      if (!this.isShowing && !this.isAwaitingActivation) this.show(animatesIn, whileShowing)
      // The hooks are added on first showing, because most subjects are never shown.
      if (instance && !hasHooks) addHooks()
    }

    watch(() => subject.open, update)
    onScopeDispose(() => this.end(), true)
    if (isInVapor()) addHooks()
    if (!subject.open || isOpenWithoutShowing) return
    if (instance || hasHooks) onMounted(() => update(false))
    else if (typeof document !== 'undefined') update(false)
  }

  finishExit() {
    if (this.status !== 'ending') return
    this.end()
    this.subject.onComplete?.(false)
  }

  /** Starts a showing. Code that calls this instead of `follow` must also call `end`. */
  show(animatesIn: boolean, whileShowing?: () => void) {
    const scope = effectScope(true)
    const isStarting = shallowRef(animatesIn && this.subject.animated)
    const showing = (this.showing.value = { scope, isStarting, hasExited: shallowRef(false) })
    scope.run(() => {
      this.playTransitions(showing)
      whileShowing?.()
    })
  }

  private enterAgain() {
    const showing = this.showing.value
    if (!showing) return
    showing.isStarting.value = true
    showing.hasExited.value = false
  }

  private setAwaitingActivation(isAwaitingActivation: boolean) {
    if (isAwaitingActivation === this.isAwaitingActivation) return
    this.isAwaitingActivation = isAwaitingActivation
    // Every reader of `mounted` already depends on this ref, so reusing it saves each closed popup a second ref.
    triggerRef(this.showing)
  }

  private playTransitions({ isStarting, hasExited }: Showing) {
    const { subject } = this
    let shown: HTMLElement[] = []

    // An element that Vue has unmounted but left in the document is leaving through a <Transition>.
    const isLeaving = (element: HTMLElement) => !subject.open && !subject.elements.includes(element)
    const isBusy = (element: HTMLElement) =>
      subject.animated && isConnected(element) && (isAnimating(element) || isLeaving(element))

    const complete = (open: boolean) => {
      isStarting.value = false
      if (open) subject.onComplete?.(true)
      else if (subject.isExitHeld) return
      else if (subject.lingers) hasExited.value = true
      else this.finishExit()
    }

    const play = (open: boolean) => {
      shown = [...new Set([...shown.filter((element) => isConnected(element)), ...subject.elements])]
      if (!unshadowed(shown[0])?.getAnimations || !(subject.animated || subject.isMidClick))
        return void complete(open)

      // Checking in every frame also handles animations that start late, replace each other or are cancelled.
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
