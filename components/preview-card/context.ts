import { PREVIEW_CARD } from '../../composables/usePreviewCard/PreviewCard.js'
import { fromHandle, injectOwner } from '../../src/reactivity/context.js'

/** The card of a part: its `handle`'s, or that of the root around it. */
export const cardOf = (part: string, handle?: object) =>
  handle
    ? fromHandle(handle, PREVIEW_CARD, `The \`handle\` of <${part}>`, 'usePreviewCard')
    : injectOwner(PREVIEW_CARD, part, 'PreviewCardRoot')
