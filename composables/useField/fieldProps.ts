import { labelledControlOn } from '../../src/dom/elements.js'
import { flag } from '../../src/props/flag.js'
import { mergeInto } from '../../src/props/mergeProps.js'
import type { Props } from '../../src/types.js'
import type { FieldScope } from './FieldScope.js'

const INTERACTIVE = 'a[href],button,input,select,textarea,[tabindex]'

/** Whether an event on a label is meant for an interactive element inside the label. */
function isForContent({ target, currentTarget }: Event) {
  const nearest = (target as Element).closest(INTERACTIVE)
  return nearest !== currentTarget && (currentTarget as Element).contains(nearest)
}

/** Focuses the control when its label is clicked. The browser does that only for a `<label>` and a native control. */
const createHandleClick = (scope: FieldScope) => (event: Event) => {
  if (isForContent(event) || labelledControlOn(event.composedPath())) return
  scope.labelling.controls.find(({ disabled }) => !disabled)?.focus()
}

/** A double click would select the label's text. */
const createHandleMousedown = () => (event: MouseEvent) => {
  if (event.detail > 1 && !isForContent(event)) event.preventDefault()
}

export const fieldProps = (scope: FieldScope, external: Props) => mergeInto(scope.attributes, external)

export const fieldRootProps = (scope: FieldScope, external: Props) =>
  mergeInto({ ...scope.attributes, 'data-validating': flag(scope.field.isValidating) }, external)

export function labelProps(scope: FieldScope, isNative: boolean, external: Props, id?: string) {
  const { labels, targets } = scope.labelling
  const own = {
    for: isNative ? targets.value?.split(' ')[0] : undefined,
    ...scope.attributes,
    onClick: createHandleClick(scope),
    onMousedown: createHandleMousedown(),
  }
  return labels.link(mergeInto(own, external), id)
}

export const descriptionProps = (scope: FieldScope, external: Props, id?: string) =>
  scope.labelling.descriptions.link(fieldProps(scope, external), id)

export function errorProps(scope: FieldScope, external: Props, id?: string) {
  const { errorIds, speech } = scope.field
  const own = {
    ...scope.attributes,
    role: speech.value?.isAlert.value ? 'alert' : undefined,
    'aria-live': speech.value?.omitted.value ? 'off' : undefined,
  }
  return errorIds.link(mergeInto(own, external), id)
}
