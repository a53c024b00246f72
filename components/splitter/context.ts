import type { InjectionKey } from 'vue'
import type { SplitterModel } from '../../composables/useSplitter/SplitterModel.js'
import type { Members } from '../../src/collection/Members.js'

interface SplitterContext {
  splitter: SplitterModel
  /** The panels and the handles, whose order says which panels each handle is between. */
  members: Members<object>
}

export const SPLITTER: InjectionKey<SplitterContext> = Symbol()
