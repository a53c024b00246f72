import { PREVIEW_CARD } from '../../composables/usePreviewCard/PreviewCard.js'
import { widgetOf } from '../../src/reactivity/context.js'

export const cardOf = (part: string, handle?: object) => widgetOf(PREVIEW_CARD, 'PreviewCard', part, handle)
