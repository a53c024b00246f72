import { PROGRESS } from '../../composables/useProgress/useProgress.js'
import type { ProgressStatus } from '../../composables/useProgress/useProgress.types.js'
import { injectOwner } from '../../src/reactivity/context.js'
import { partName } from '../../src/render/renamed.js'

export interface ProgressState {
  /** Whether the progress is indeterminate, in progress or complete. */
  status: ProgressStatus
}

export const progressOf = () => injectOwner(PROGRESS, partName(), 'ProgressRoot')
